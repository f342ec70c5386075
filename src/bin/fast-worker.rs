fn main() {
    primekin_playground::start_worker();
}
