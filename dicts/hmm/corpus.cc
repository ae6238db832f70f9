// Tagged corpora, in MeCab's output format or in CoNLL-U.
#include "hmm/corpus.h"

#include <hanwa/error.h>

#include <algorithm>

#include "io/csv.h"
#include "lexicon/draft.h"
#include "text/fields.h"

namespace hanwa::dicts {
namespace {

constexpr std::size_t kGrammarFields = 6;
constexpr std::size_t kConlluColumns = 10;

std::string csv_of(std::vector<std::string> fields) {
  std::ranges::transform(fields, fields.begin(), to_csv_field);
  return join(fields, ",");
}

TaggedWord from_mecab_line(std::string_view surface, std::string_view features) {
  std::vector<std::string> fields = split_csv(features);
  fields.resize(std::max(fields.size(), kGrammarFields + 1));
  return {std::string(surface), csv_of({fields.begin(), fields.begin() + kGrammarFields}),
          csv_of({fields.begin() + kGrammarFields, fields.end()})};
}

/// The tag is XPOS, whose levels are joined by hyphens, or else UPOS.
TaggedWord from_conllu_line(const std::vector<std::string_view>& columns) {
  const std::vector<std::string_view> levels =
      split(columns[4] == "_" ? columns[3] : columns[4], '-');
  std::vector<std::string> grammar(levels.begin(), levels.end());
  grammar.resize(kGrammarFields);
  return {std::string(columns[1]), csv_of(grammar),
          to_csv_field(std::string(columns[2] == "_" ? columns[1] : columns[2]))};
}

}  // namespace

std::vector<TaggedSentence> parse_corpus(std::string_view text, const std::string& file_name) {
  std::vector<TaggedSentence> sentences(1);
  std::size_t line_number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++line_number;
    const std::vector<std::string_view> columns = split(line, '\t');
    const bool is_conllu = columns.size() == kConlluColumns;
    if (trim(line).empty() || trim(line) == "EOS") {
      if (!sentences.back().empty()) sentences.emplace_back();
    } else if (line.starts_with('#') && !line.starts_with("#\t")) {
      continue;
    } else if ((!is_conllu && columns.size() != 2) || columns[0].empty() || columns[1].empty() ||
               columns[is_conllu ? 1 : 0].size() > kMaxKeyChars) {
      throw DictionaryError(file_name + ":" + std::to_string(line_number) +
                            ": expected a word, a tab and its features as MeCab prints them, or "
                            "the ten columns of CoNLL-U");
    } else if (!is_conllu) {
      sentences.back().push_back(from_mecab_line(columns[0], columns[1]));
    } else if (parse_int(columns[0])) {  // Not a range of words, nor an empty node.
      sentences.back().push_back(from_conllu_line(columns));
    }
  }
  if (sentences.back().empty()) sentences.pop_back();
  if (sentences.empty()) throw DictionaryError(file_name + ": the corpus has no sentences");
  return sentences;
}

}  // namespace hanwa::dicts
