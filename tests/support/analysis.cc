// Analyses and errors as short strings, so that tests read as tables.
#include "support/analysis.h"

#include "highlight/occurrences.h"
#include "text/fields.h"

namespace hanwa::test {

void expect_each(const Cases& cases,
                 const std::function<std::string(const std::string&)>& result_of) {
  for (const auto& [input, expected] : cases)
    EXPECT_EQ(result_of(input), expected) << "for " << input;
}

std::string bases_of(const std::string& text, const Options& options) {
  std::vector<std::string> words;
  for (const Token& token : Analyzer(options).analyze(text)) {
    std::vector<std::string> parts;
    for (const Token& part : token.parts) parts.push_back(part.base);
    words.push_back(token.base + (parts.empty() ? "" : "[" + join(parts, "+") + "]"));
  }
  return join(words, " ");
}

std::string terms_of(const std::string& text, const Options& options) {
  TermMaker maker(options);
  std::vector<std::string> terms;
  for_each_occurrence(maker, text, [&](const Occurrence& found) {
    if (found.kind == TermKind::bigram) return;
    terms.push_back((found.position == 0 ? "" : std::to_string(found.position) + ":") + found.term +
                    "@" + std::to_string(found.start) + "-" + std::to_string(found.end));
  });
  return join(terms, " ");
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace hanwa::test
