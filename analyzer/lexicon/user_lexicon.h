// The entries of user words, searched beside the dictionary's.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "lexicon/draft.h"

namespace hanwa {

class UserLexicon {
 public:
  UserLexicon() = default;

  /// `draft_all(add)` calls `add(draft)` for each entry. Keys must be normalised and folded. Of two
  /// entries with one key, the earlier is found first.
  template <class DraftAll>
  explicit UserLexicon(DraftAll draft_all) {
    draft_all([&](const DraftEntry& draft) {
      items_.push_back({static_cast<std::uint32_t>(keys_.size()),
                        static_cast<std::uint32_t>(draft.key.size()), pool_.append(draft)});
      keys_ += draft.key;
    });
    std::ranges::stable_sort(items_, {}, [&](const Item& item) {
      return std::u32string_view(&keys_[item.key_begin], item.char_count);
    });
  }

  bool empty() const { return items_.empty(); }
  Expansions expansions() const { return pool_.expansions(); }

  /// Calls `visit(char_count, entry)` for each entry whose key starts `text`.
  template <class Visit>
  void for_each_prefix(std::u32string_view text, Visit&& visit) const {
    std::span<const Item> rest = items_;
    for (std::size_t depth = 0; depth < text.size() && !rest.empty(); ++depth) {
      const auto char_of = [&](const Item& item) { return keys_[item.key_begin + depth]; };
      rest = {std::ranges::lower_bound(rest, text[depth], {}, char_of),
              std::ranges::upper_bound(rest, text[depth], {}, char_of)};
      for (; !rest.empty() && rest[0].char_count == depth + 1; rest = rest.subspan(1)) {
        visit(static_cast<std::uint32_t>(depth + 1), rest[0].entry);
      }
    }
  }

 private:
  struct Item {
    std::uint32_t key_begin;  // In `keys_`.
    std::uint32_t char_count;
    Entry entry;
  };

  std::u32string keys_;
  std::vector<Item> items_;
  ExpansionPool pool_;
};

}  // namespace hanwa
