// Measures sdsl-lite's FM-index as IndexBenchmark measures Pleat's, with the same queries.
// Usage: sdsl-driver FILE. It prints the index's bytes, the seconds to build it, those of a count,
// of one hit of a locate and of a 100-byte read, and the occurrences of all the patterns.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <sdsl/suffix_arrays.hpp>
#include <string>
#include <vector>

using Index = sdsl::csa_wt<sdsl::wt_huff<sdsl::hyb_vector<>>, 32, 64>;

template <typename Work>
double seconds(Work work) {
  auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

template <typename Work>
double medianSeconds(Work work, int runs = 7) {
  std::vector<double> times;
  for (int i = 0; i < runs; i++) times.push_back(seconds(work));
  std::sort(times.begin(), times.end());
  return times[runs / 2];
}

int main(int, char** arguments) {
  const size_t queries = 10000, patternLength = 16, readLength = 100, mostHits = 10000, allHits = 100000;
  Index index;
  double build = medianSeconds([&] { sdsl::construct(index, arguments[1], 1); }, 3);

  std::vector<size_t> offsets;
  std::vector<std::string> patterns, located;
  size_t occurrences = 0, hits = 0;
  for (uint64_t i = 1; i <= queries; i++) {
    offsets.push_back((i * 0x9E3779B97F4A7C15ULL >> 1) % (index.size() - 1 - readLength));
    patterns.push_back(sdsl::extract(index, offsets.back(), offsets.back() + patternLength - 1));
    size_t count = sdsl::count(index, patterns.back().begin(), patterns.back().end());
    occurrences += count;
    if (count <= mostHits && hits < allHits) {
      located.push_back(patterns.back());
      hits += count;
    }
  }

  volatile size_t sink = 0;
  double count = medianSeconds([&] {
    for (auto& pattern : patterns) sink = sink + sdsl::count(index, pattern.begin(), pattern.end());
  });
  double locate = medianSeconds([&] {
    for (auto& pattern : located) sink = sink + sdsl::locate(index, pattern.begin(), pattern.end())[0];
  });
  double read = medianSeconds([&] {
    for (size_t offset : offsets) sink = sink + sdsl::extract(index, offset, offset + readLength - 1)[0];
  });
  std::printf("%zu %g %g %g %g %zu\n", static_cast<size_t>(sdsl::size_in_bytes(index)), build,
              count / queries, locate / hits, read / queries, occurrences);
}
