// Text for property tests.
#include "support/texts.h"

#include <rapidjson/document.h>

#include "support/scratch.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::test {

std::vector<std::string> sample_texts(std::string_view id_prefix) {
  static const std::string lines = read_file(source_path("docs/examples/collection.jsonl"));
  std::vector<std::string> texts;
  for (const std::string_view line : split_lines(lines)) {
    rapidjson::Document row;
    row.Parse(line.data(), line.size());
    if (std::string_view(row["id"].GetString()).starts_with(id_prefix))
      texts.emplace_back(row["text"].GetString());
  }
  return texts;
}

std::string Random::text_of(std::string_view pieces, std::size_t count) {
  const std::vector<std::string_view> choices = split(pieces, '|');
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += choices[below(choices.size())];
  return text;
}

std::string Random::scraps(std::string_view id_prefix, std::size_t count) {
  const std::u32string all = to_utf32(join(sample_texts(id_prefix), " "));
  std::string text;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t start = below(all.size());
    text += to_utf8(all.substr(start, 1 + below(9)));
  }
  return text;
}

std::string Random::nasty_text(std::size_t count) {
  using namespace std::string_view_literals;
  return text_of(
      "학교|에서|했|다|닼|ㅋ|ㅠ|ᄒ|ᅡ|ᆫ|東京|都|𠮷|々|〇|の|書い|た|カ|ー|・|ﾊ|ﾞ|゛|ゞ|－|-|a|Z|é|"
      "C++|3|万|,|000|.|５|"
      " | |\n|\r\n|\t|。|(|)|\"|*|:|🎂|🇰|\u200D|\uFE0F|\u0301|\u3000|㈱|①|ㆍ|\xFF|\xE3\x81|\x80|\0"sv,
      count);
}

std::string repeated(std::string_view text, std::size_t count) {
  return join(std::vector(count, text), "");
}

}  // namespace hanwa::test
