// Adds the common misspellings of inflected forms, from misspellings.txt.
#include "korean/misspellings.h"

#include "korean/hangul.h"
#include "korean/rule_file.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// Enough for 갓 and 엿 to stay the words that they spell, wherever those fit.
constexpr int kMisspellingCost = 3000;

bool is_inflected_form(const ShapedDraft& entry) {
  return entry.shape.status == Status::active && contains(kInflecting, entry.shape.first_tag);
}

ShapedDraft respelt(ShapedDraft entry, std::u32string key) {
  DraftEntry& draft = entry.draft;
  for (DraftPiece& piece : draft.pieces) {
    if (piece.base.empty()) piece.base = to_utf8(piece.surface_in(draft.key));
  }
  draft.key = std::move(key);
  draft.entry.cost = to_cost(draft.entry.cost + kMisspellingCost);
  entry.shape.is_added = 1;
  return entry;
}

/// Adds a copy of each form that ends in the letters `right`, with `wrong` in their place.
void add_copies(const Homographs& words, std::u32string_view right, std::u32string_view wrong,
                std::vector<ShapedDraft>& copies) {
  for (const auto& [_, entries] : words) {
    for (const ShapedDraft& entry : entries) {
      if (!is_inflected_form(entry)) continue;
      std::u32string letters = to_letters(entry.draft.key);
      if (!letters.ends_with(right)) continue;
      letters.replace(letters.size() - right.size(), right.size(), wrong);
      copies.push_back(respelt(entry, to_syllables(letters)));
    }
  }
}

/// The forms that the bare stems among `entries` offer.
Forms forms_of_stems(std::span<const ShapedDraft> entries) {
  Forms forms = 0;
  for (const ShapedDraft& entry : entries) {
    if (is_inflected_form(entry) && contains(kPredicates, entry.shape.last_tag))
      forms |= entry.shape.forms;
  }
  return forms;
}

}  // namespace

void add_misspellings(std::string_view rule_text, Homographs& words) {
  std::vector<ShapedDraft> copies;
  for (const Rule& rule : rules_named(rule_text, "misspelling")) {
    for (const std::string_view wrong : rule.values)
      add_copies(words, letters_of(rule.subjects.at(0)), letters_of(wrong), copies);
  }
  for (ShapedDraft& copy : copies) {
    if (const auto real = words.find(reversed(copy.draft.key)); real != words.end())
      copy.shape.forms &= ~forms_of_stems(real->second);
  }
  for (ShapedDraft& copy : copies) {
    if (copy.shape.forms != 0) words[reversed(copy.draft.key)].push_back(std::move(copy));
  }
}

}  // namespace hanwa::dicts
