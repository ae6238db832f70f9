// HTML's character references, such as `&lpar;`, `&nbsp` and `&#xAC00;`.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace hanwa {

class HtmlReferences {
 public:
  /// `text` with each reference replaced. An `&` that starts none stays.
  std::string resolve(std::string_view text);

 private:
  const std::string& look_up(std::string_view reference);

  std::map<std::string, std::string, std::less<>> known_;
};

}  // namespace hanwa
