// Compiles a MeCab dictionary into hanwa's mapped format.
#include "compiler.h"

#include <hanwa/error.h>

#include "japanese/compile.h"
#include "japanese/spelling_lists.h"
#include "japanese/verb_stems.h"
#include "korean/compile.h"
#include "korean/rule_texts.h"
#include "lexicon/catalog.h"
#include "pack/connection_ids.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

Language language_of(const MecabDictionary& source) {
  std::ptrdiff_t korean_lead = 0;
  for (const Row& row : source.words) {
    const char32_t c = decode_at(row.surface, 0).value;
    korean_lead += is_hangul(c) ? 1 : is_kana(c) ? -1 : 0;
  }
  return korean_lead > 0 ? Language::korean : Language::japanese;
}

std::string licence_of(const BuildRequest& request) {
  std::error_code ignored;
  const bool is_named = !request.licence.empty();
  const std::filesystem::path path = is_named ? request.licence : request.source / "COPYING";
  return is_named || std::filesystem::exists(path, ignored) ? std::string(MappedFile(path).bytes())
                                                            : "";
}

void add_unidic(const std::filesystem::path& folder, const MecabDictionary& source,
                FileWriter& writer) {
  const std::vector<UnidicWord> words = read_unidic(folder);
  writer.set(Section::spellings, pack_word_map(japanese_spellings(words, source)));
  writer.set(Section::loanwords, pack_word_map(loanwords_of(words)));
  if (std::error_code ignored; std::filesystem::exists(folder / "BSD", ignored))
    writer.set(Section::added_licence, MappedFile(folder / "BSD").bytes());
}

}  // namespace

void build_dictionary(const BuildRequest& request) {
  build_dictionary(read_mecab_dictionary(request.source), request);
}

void build_dictionary(MecabDictionary source, const BuildRequest& request) {
  const std::string licence = licence_of(request);
  const Language language = language_of(source);
  if (request.language != Language::automatic && request.language != language) {
    throw DictionaryError(request.source.string() + ": its words are \"" +
                          std::string(code_of(language)) + "\", not \"" +
                          std::string(code_of(request.language)) + '"');
  }
  if (language == Language::korean && !request.unidic.empty())
    throw DictionaryError("only a Japanese dictionary takes spellings from UniDic");
  if (language != Language::korean && !request.hanja.empty())
    throw DictionaryError("only a Korean dictionary takes the readings of hanja");
  if (request.verbs != VerbForms::expanded) {
    if (language == Language::korean)
      throw DictionaryError("only Japanese verbs can be stored as stems");
    store_verbs_as_stems(source, request.verbs);
  }
  renumber_by_use(source);
  FileWriter writer(language, source);
  writer.set(Section::licence, licence);
  if (language == Language::korean) {
    compile_korean(source, request.hanja, writer);
  } else {
    compile_japanese(source, writer);
    if (!request.unidic.empty()) add_unidic(request.unidic, source, writer);
  }
  writer.write(request.output);
}

std::string licence_and_credits_of(const Dictionary& dictionary) {
  std::string text(dictionary.bytes(Section::licence));
  if (dictionary.language() == Language::korean) text.append("\n").append(credits_txt());
  if (const std::string_view added = dictionary.bytes(Section::added_licence); !added.empty())
    text.append("\nIts tables of spellings draw on a source with this licence:\n\n").append(added);
  return text;
}

}  // namespace hanwa::dicts
