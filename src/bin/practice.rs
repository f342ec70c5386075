fn main() {
    primekin_playground::start_practice();
}
