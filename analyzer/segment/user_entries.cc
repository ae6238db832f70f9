// Turns a user's word into entries, with no costs or ids for the user to work out.
#include "segment/user_entries.h"

#include <hanwa/error.h>

#include "lexicon/tag_pattern.h"
#include "segment/languages.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

bool separates_parts(char32_t c) { return is_space(c) || c == kMiddleDot; }

}  // namespace

UserEntryMaker::UserEntryMaker(const std::shared_ptr<const Dictionary>& dictionary,
                               const Normalization& steps)
    : rules_(&rules_for(dictionary->language())),
      finder_(rules_->make_finder(dictionary, steps, Vocabulary::tuned)),
      drafter_(rules_->make_drafter(finder_->lexicon())),
      normalizer_(steps),
      folding_(steps) {}

std::uint16_t UserEntryMaker::tag_for(const std::string& pattern) {
  if (const auto known = tag_by_pattern_.find(pattern); known != tag_by_pattern_.end())
    return known->second;
  const std::uint16_t tag =
      tag_for_user_word(pattern, finder_->lexicon().tags().all(), rules_->plain_tags());
  return tag_by_pattern_[pattern] = tag;
}

std::u32string UserEntryMaker::normal_form(std::string_view text) {
  if (text.empty()) return {};
  return folding_.fold(normalizer_.normalize(trim(text)));
}

/// The normal forms of the parts. Those that spell the word are cut from its normal form, because
/// alone they may come out otherwise, as 々 does in 時 々. A middle dot is no part.
std::vector<std::u32string> UserEntryMaker::normal_parts(const UserWord& word) {
  std::vector<std::u32string> parts;
  if (join(word.parts, "") != word.surface) {
    for (const std::string& name : word.parts) parts.push_back(normal_form(name));
    return parts;
  }
  NormalizedText surface;
  normalizer_.normalize(trim(word.surface), surface);
  const std::u32string key = folding_.fold(surface.chars());
  std::size_t byte_end = 0;
  std::uint32_t at = 0;
  for (const std::string& name : word.parts) {
    byte_end += name.size();
    std::u32string part;
    for (; at < key.size() && surface.bytes_of(at, at + 1).begin < byte_end; ++at) {
      if (!part.empty() || !separates_parts(key[at])) part += key[at];
    }
    if (!part.empty()) parts.push_back(std::move(part));
  }
  return parts;
}

/// As in Nori, a part may be spelt otherwise than the text that it covers (바다 in 바닷가), and the
/// parts may stop short of the end.
std::vector<DraftPiece> UserEntryMaker::named_parts(const UserWord& word, std::u32string_view key) {
  const std::uint16_t noun = tag_for("");
  std::vector<DraftPiece> parts;
  std::size_t at = 0;
  const auto add = [&](std::size_t char_count, const std::u32string& base) {
    parts.push_back({.tag = noun,
                     .base = to_utf8(base),
                     .chars_before = at,
                     .chars_after = key.size() - at - char_count,
                     .role = Role::part});
    at += char_count;
    while (at < key.size() && separates_parts(key[at])) ++at;
  };
  for (const std::u32string& part : normal_parts(word)) {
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
  finder_->best_path(key, path_);
  std::vector<DraftPiece> parts;
  parts.reserve(2 * path_.size());
  for (const Word& word : path_) {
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
  const DraftPiece piece{.tag = tag_for(word.pos),
                         .base = to_utf8(normal_form(word.base)),
                         .reading = to_utf8(normal_form(word.reading))};
  std::vector<DraftEntry> entries = drafter_->entries_for(key, piece, kUserWordCost);
  if (entries.size() > 1 || entries.at(0).key != key) return entries;  // It inflects.

  const bool names_parts =
      word.parts.size() > 1 ||
      (word.parts.size() == 1 && key.find(normal_form(word.parts[0])) == std::u32string::npos);
  std::vector<DraftPiece> parts = names_parts ? named_parts(word, key) : found_parts(key);
  if (parts.size() > 1)
    entries[0].pieces.insert(entries[0].pieces.end(), std::move_iterator(parts.begin()),
                             std::move_iterator(parts.end()));
  return entries;
}

}  // namespace hanwa
