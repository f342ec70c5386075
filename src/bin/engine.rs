fn main() {
    primekin_playground::start_engine();
}
