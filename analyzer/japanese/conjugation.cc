// Conjugation of verbs and adjectives that the dictionary lacks, on the pattern of those it has.
#include "japanese/conjugation.h"

#include <hanwa/error.h>

#include "japanese/format.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::japanese {
namespace {

/// A verb in る is ichidan after a hiragana of the i or e row (映える), and else godan (ググる).
bool suits(std::string_view type, std::u32string_view word) {
  if (!word.ends_with(U'る')) return true;
  if (word.ends_with(U"する")) return type.starts_with("サ変");
  const bool ichidan =
      word.size() >= 2 &&
      is_one_of(word[word.size() - 2], U"いきぎしじちにひびみりえけげせぜてでねへべめれ");
  return type.starts_with(ichidan ? "一段" : "五段");
}

}  // namespace

std::vector<DraftEntry> conjugate(const Lexicon& lexicon, const std::u32string& word,
                                  const DraftPiece& piece, int cost) {
  const StringTable& strings = lexicon.expansions().strings;
  const auto forms = lexicon.dictionary().table<Conjugation>(Section::conjugations).all();
  const std::string spelling = to_utf8(word);
  const auto model = std::ranges::find_if(forms, [&](const Conjugation& form) {
    const std::string_view ending = strings[form.base_ending];
    return form.tag == piece.tag && spelling.size() > ending.size() && spelling.ends_with(ending) &&
           suits(strings[form.type], word);
  });
  if (model == forms.end()) {
    throw ConfigError("cannot conjugate \"" + spelling + "\" as " + lexicon.tags()[piece.tag].name +
                      "; give its dictionary form, such as ググる or エモい");
  }

  DraftPiece inflected = piece;
  if (inflected.base.empty()) inflected.base = spelling;
  const std::string stem = spelling.substr(0, spelling.size() - strings[model->base_ending].size());
  std::vector<DraftEntry> entries;
  for (const Conjugation& form : forms) {
    if (form.type != model->type || form.tag != piece.tag) continue;
    entries.push_back({to_utf32(stem + std::string(strings[form.ending])),
                       {form.left_id, form.right_id, to_cost(cost), 0, 0},
                       {inflected}});
  }
  return entries;
}

}  // namespace hanwa::japanese
