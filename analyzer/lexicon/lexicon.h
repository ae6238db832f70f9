// The tables that the dictionaries of both languages have.
#pragma once

#include <memory>

#include "lexicon/dictionary.h"

namespace hanwa {

/// What entries are made of: the dictionary has one such pair of tables, the user words another.
struct Expansions {
  Table<Piece> pieces;
  StringTable strings;

  std::span<const Piece> pieces_of(const Entry& entry) const {
    std::size_t count = 1;
    while (pieces[entry.expansion + count - 1].is_last == 0) ++count;
    return pieces.all().subspan(entry.expansion, count);
  }
};

class Lexicon {
 public:
  explicit Lexicon(std::shared_ptr<const Dictionary> dictionary)
      : dictionary_(std::move(dictionary)),
        entries_(dictionary_->unchecked_table<Entry>(Section::entries)),
        expansions_{dictionary_->unchecked_table<Piece>(Section::pieces),
                    StringTable(dictionary_->bytes(Section::strings))},
        connections_(dictionary_->table<std::int16_t>(Section::connections)),
        right_id_count_(dictionary_->header().right_id_count),
        char_codes_(dictionary_->table<std::uint16_t>(Section::char_codes)),
        tags_(dictionary_->tags()) {}

  const Dictionary& dictionary() const { return *dictionary_; }
  const Table<Entry>& entries() const { return entries_; }
  const Expansions& expansions() const { return expansions_; }
  const Table<Tag>& tags() const { return tags_; }

  /// Tests some entries and their expansions: see `Dictionary::needs_spot_checks`.
  void spot_check(std::size_t first_entry, std::size_t entry_count) const {
    const std::span<const Entry> entries = entries_.slice(first_entry, entry_count);
    dictionary_->spot_check_entries(entries);
    for (const Entry& entry : entries) {
      std::size_t index = entry.expansion;
      do dictionary_->spot_check(Section::pieces, expansions_.pieces[index]);
      while (expansions_.pieces[index++].is_last == 0);
    }
  }

  /// The class of the first morpheme of an entry of this lexicon.
  WordClass class_of(const Entry& entry) const {
    return tags_[expansions_.pieces[entry.expansion].tag].word_class;
  }

  std::uint16_t code_of(char32_t c) const { return c < char_codes_.size() ? char_codes_[c] : 0; }

  /// The costs of putting a word with `left_id` after each right id.
  const std::int16_t* costs_before(std::uint16_t left_id) const {
    return connections_.slice(left_id * right_id_count_, right_id_count_).data();
  }

  /// The right id of `entry`, made sure to be an index into `costs_before`.
  std::uint16_t right_id_of(const Entry& entry) const {
    if (entry.right_id >= right_id_count_) throw_inconsistent_dictionary();
    return entry.right_id;
  }

  /// Null stands for the start or the end of the text.
  int connection_cost(const Entry* left, const Entry* right) const {
    return costs_before(right != nullptr ? right->left_id
                                         : 0)[left != nullptr ? right_id_of(*left) : 0];
  }

 private:
  std::shared_ptr<const Dictionary> dictionary_;
  Table<Entry> entries_;
  Expansions expansions_;
  Table<std::int16_t> connections_;
  std::size_t right_id_count_;
  Table<std::uint16_t> char_codes_;
  Table<Tag> tags_;
};

}  // namespace hanwa
