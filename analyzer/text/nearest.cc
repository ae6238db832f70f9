// The "did you mean" of error messages.
#include "text/nearest.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "text/folding.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

std::size_t edit_distance(std::u32string_view a, std::u32string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char32_t c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (c == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::string unknown_name_message(std::string_view what, std::string_view name,
                                 const std::vector<std::string>& valid_names) {
  std::string message = "unknown " + std::string(what) + " \"" + std::string(name) + '"';
  if (valid_names.empty()) return message;
  const Folding folding({});
  const std::u32string typed = folding.fold(to_utf32(name));
  const auto nearest = std::ranges::min_element(valid_names, {}, [&](const std::string& valid) {
    return edit_distance(typed, folding.fold(to_utf32(valid)));
  });
  return message + "; did you mean \"" + *nearest + "\"?";
}

}  // namespace hanwa
