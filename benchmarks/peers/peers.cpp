// The three core workloads as a careful C++ programmer writes them, one thread.
// Runs the workloads that its arguments name.
// Prints one line per run: workload, peer, nanoseconds per replication, result.
// g++ -std=c++20 -O3 -march=native -ffast-math peers.cpp
#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <random>
#include <string_view>
#include <vector>

constexpr int size = 100, replications = 99'999, grid = 200;
using Sample = std::array<double, size>;

// A counter passed through a 128-bit multiply: about the cheapest generator in use.
struct Generator {
    using result_type = std::uint64_t;
    result_type state = 1;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }
    result_type operator()() {
        state += 0xA0761D6478BD642F;
        auto product = static_cast<unsigned __int128>(state) * (state ^ 0xE7037ED1A0B428DB);
        return static_cast<result_type>(product >> 64) ^ static_cast<result_type>(product);
    }
};

double normality() {
    Generator random;
    std::normal_distribution<double> normal;
    Sample y;
    int hits = 0;
    for (int r = 0; r < replications; r++) {
        double mean = 0, squares = 0, distance = 0;
        for (double& v : y) mean += (v = normal(random)) / size;
        for (double v : y) squares += (v - mean) * (v - mean);
        double scale = 1 / std::sqrt(2 * squares / (size - 1));
        std::sort(y.begin(), y.end());
        for (int i = 0; i < size; i++) {
            double f = 0.5 * std::erfc((mean - y[i]) * scale);
            distance = std::max({distance, (i + 1.0) / size - f, f - double(i) / size});
        }
        hits += distance >= 0.089;
    }
    return double(hits) / replications;
}

double welch(const Sample& z) {
    double a = 0, b = 0, squares = 0;
    for (int i = 0; i < 50; i++) a += z[i], b += z[50 + i];
    a /= 50, b /= 50;
    for (int i = 0; i < 50; i++) squares += (z[i] - a) * (z[i] - a) + (z[50 + i] - b) * (z[50 + i] - b);
    return (a - b) / std::sqrt(squares / 49 / 50);
}

double permutation() {
    Generator random;
    Sample z;
    for (int i = 0; i < size; i++) z[i] = std::sin(i * i + 1.0) + (i < 50 ? 0.2 : 0);
    double observed = welch(z);
    int hits = 0;
    for (int r = 0; r < replications; r++) {
        for (int i = 0; i < 50; i++) std::swap(z[i], z[i + ((random() >> 32) * (size - i) >> 32)]);
        hits += welch(z) >= observed;
    }
    return (hits + 1.0) / (replications + 1);
}

double unit_root() {
    Generator random;
    std::normal_distribution<double> normal;
    std::vector<Sample> shocks(999);
    for (Sample& row : shocks)
        for (double& v : row) v = normal(random);
    Sample y;
    double largest = 0;
    for (int g = 0; g < grid; g++) {
        double phi = -0.99 + 1.98 * g / (grid - 1);
        int hits = 0;
        for (const Sample& row : shocks) {
            double change = 0, level = 0, xx = 0, xz = 0, zz = 0, xw = 0, zw = 0, ww = 0;
            for (int t = 0; t < size; t++) y[t] = level += change = phi * change + row[t];
            for (int t = 2; t < size; t++) {
                double x = y[t - 1], z = y[t - 1] - y[t - 2], w = y[t] - y[t - 1];
                xx += x * x, xz += x * z, zz += z * z, xw += x * w, zw += z * w, ww += w * w;
            }
            double det = xx * zz - xz * xz, rho = (zz * xw - xz * zw) / det, lag = (xx * zw - xz * xw) / det;
            hits += rho / std::sqrt((ww - rho * xw - lag * zw) / (size - 4) * zz / det) <= -1.95;
        }
        largest = std::max(largest, hits / 999.0);
    }
    return largest;
}

void report(const char* workload, int count, double (*function)()) {
    double (*volatile run)() = function;  // keeps the compiler from merging the attempts
    double best = 1e300, result = 0;
    for (int attempt = 0; attempt < 5; attempt++) {
        auto start = std::chrono::steady_clock::now();
        result = run();
        best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::printf("%s\tC++\t%.1f\t%.4f\n", workload, best * 1e9 / count, result);
}

int main(int count, char** arguments) {
    for (int i = 1; i < count; i++) {
        std::string_view name = arguments[i];
        if (name == "normality") report(arguments[i], replications, normality);
        if (name == "permutation") report(arguments[i], replications, permutation);
        if (name == "unit-root") report(arguments[i], 999 * grid, unit_root);
    }
}
