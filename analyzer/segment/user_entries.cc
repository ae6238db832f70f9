// Turns a user's word into entries, with no costs or ids for the user to work out.
#include "segment/user_entries.h"

#include <hanwa/error.h>

#include "lexicon/tag_pattern.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {

std::u32string UserEntryMaker::normal_form(std::string_view text) {
  return folder_.fold(normalizer_.normalize(trim(text)));
}

/// As in Nori, a part may be spelt otherwise than the text that it covers (바다 in 바닷가), and the
/// parts may stop short of the end.
std::vector<DraftPiece> UserEntryMaker::named_parts(const UserWord& word, std::u32string_view key) {
  const std::uint16_t noun = tag_for_user_word("", finder_->lexicon().tags().all());
  std::vector<DraftPiece> parts;
  std::size_t at = 0;
  const auto add = [&](std::size_t char_count, const std::u32string& base) {
    parts.push_back({.tag = noun,
                     .base = to_utf8(base),
                     .chars_before = at,
                     .chars_after = key.size() - at - char_count,
                     .role = Role::part});
    at += char_count;
    while (at < key.size() && (is_space(key[at]) || key[at] == kMiddleDot)) ++at;
  };
  for (const std::string& name : word.parts) {
    const std::u32string part = normal_form(name);
    if (part.empty() || at + part.size() > key.size()) {
      throw ConfigError("the parts \"" + join(word.parts, " ") + "\" do not fit in \"" +
                        word.surface + '"');
    }
    add(part.size(), part);
  }
  if (at < key.size()) add(key.size() - at, {});
  return parts;
}

/// What the dictionary alone makes of the word, so that adding it hides nothing that was found.
std::vector<DraftPiece> UserEntryMaker::found_parts(std::u32string_view key) {
  const Expansions& expansions = finder_->lexicon().expansions();
  std::vector<Word> path;
  finder_->best_path(key, path);
  std::vector<DraftPiece> parts;
  for (const Word& word : path) {
    const std::span<const Piece> pieces = expansions.pieces_of(*word.entry);
    const bool is_compound = pieces.back().role == Role::part;
    for (const Piece& piece : pieces.subspan(is_compound ? 1 : 0)) {
      parts.push_back({.tag = piece.tag,
                       .base = std::string(expansions.strings[piece.base]),
                       .chars_before = word.begin + piece.chars_before,
                       .chars_after = key.size() - word.end + piece.chars_after,
                       .role = Role::part});
    }
  }
  return parts;
}

std::vector<DraftEntry> UserEntryMaker::entries_of(const UserWord& word) {
  const std::u32string key = normal_form(word.surface);
  constexpr std::size_t kRoomToInflect = 8;
  if (key.empty() || key.size() + kRoomToInflect > kMaxKeyChars) {
    throw ConfigError("a user word must have from 1 to " +
                      std::to_string(kMaxKeyChars - kRoomToInflect) + " characters");
  }
  const std::span<const Tag> tags = finder_->lexicon().tags().all();
  const DraftPiece piece{.tag = tag_for_user_word(word.pos, tags),
                         .base = to_utf8(normal_form(word.base)),
                         .reading = to_utf8(normal_form(word.reading))};
  std::vector<DraftEntry> entries = finder_->entries_for(key, piece, kUserWordCost);
  if (entries.size() > 1 || entries.at(0).key != key) return entries;  // It inflects.

  const std::vector<DraftPiece> parts =
      word.parts.size() > 1 ? named_parts(word, key) : found_parts(key);
  if (parts.size() > 1)
    entries[0].pieces.insert(entries[0].pieces.end(), parts.begin(), parts.end());
  return entries;
}

}  // namespace hanwa
