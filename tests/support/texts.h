// Text for property tests.
#pragma once

#include <random>
#include <string>
#include <vector>

namespace hanwa::test {

/// The texts of the bundled collection whose id starts with `id_prefix`.
std::vector<std::string> sample_texts(std::string_view id_prefix = "");

/// Seeded, and the same on every platform.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  std::size_t below(std::size_t limit) { return engine_() % limit; }

  /// `count` of the `|`-separated `pieces`, joined.
  std::string text_of(std::string_view pieces, std::size_t count);

  /// Scraps of real sentences, cut at any character.
  std::string scraps(std::string_view id_prefix, std::size_t count);

  /// Every script, invisible and combining characters, and bytes that are not UTF-8.
  std::string nasty_text(std::size_t count);

 private:
  std::mt19937 engine_;
};

std::string repeated(std::string_view text, std::size_t count);

}  // namespace hanwa::test
