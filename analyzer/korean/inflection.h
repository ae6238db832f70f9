// Generates the forms of a Korean stem, by the rules in dicts/korean/rules/inflection.txt.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "korean/tags.h"

namespace hanwa::korean {

struct StemForm {
  std::u32string surface;
  Forms forms;
};

class Inflector {
 public:
  explicit Inflector(std::string_view rule_text);

  /// Each spelling of `stem` once: 춥 gives 춥, 추우, 추운, 추울, 추움, 추웁, 추워 and 추웠.
  std::vector<StemForm> inflect(std::u32string_view stem) const;

 private:
  /// What replaces the tail of a stem, in letters.
  struct Replacement {
    std::u32string before_eu;
    std::vector<std::u32string> before_a;
  };

  std::multimap<std::u32string, Replacement, std::less<>> by_tail_;
};

}  // namespace hanwa::korean
