// Tagged corpora, in MeCab's output format or in CoNLL-U.
#pragma once

#include <string>
#include <vector>

namespace hanwa::dicts {

struct TaggedWord {
  std::string surface;
  std::string grammar;  ///< IPADIC's first six fields: part of speech, conjugation type and form
  std::string words;    ///< its other fields: base form, reading and pronunciation
};

using TaggedSentence = std::vector<TaggedWord>;

/// Each line's format is told from its columns. Throws `DictionaryError`, with the file and line.
std::vector<TaggedSentence> parse_corpus(std::string_view text, const std::string& file_name);

}  // namespace hanwa::dicts
