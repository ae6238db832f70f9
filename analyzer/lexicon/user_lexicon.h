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

  /// Keys must be normalised and folded. Of two entries with one key, the earlier is found first.
  explicit UserLexicon(std::vector<DraftEntry> drafts) {
    std::ranges::stable_sort(drafts, {}, &DraftEntry::key);
    for (DraftEntry& draft : drafts) items_.push_back({std::move(draft.key), pool_.add(draft)});
  }

  bool empty() const { return items_.empty(); }
  Expansions expansions() const { return pool_.expansions(); }

  /// Calls `visit(char_count, entry)` for each entry whose key starts `text`.
  template <class Visit>
  void for_each_prefix(std::u32string_view text, Visit&& visit) const {
    std::span<const Item> rest = items_;
    for (std::size_t depth = 0; depth < text.size() && !rest.empty(); ++depth) {
      const auto char_of = [depth](const Item& item) { return item.key[depth]; };
      rest = {std::ranges::lower_bound(rest, text[depth], {}, char_of),
              std::ranges::upper_bound(rest, text[depth], {}, char_of)};
      for (; !rest.empty() && rest[0].key.size() == depth + 1; rest = rest.subspan(1)) {
        visit(static_cast<std::uint32_t>(depth + 1), rest[0].entry);
      }
    }
  }

 private:
  struct Item {
    std::u32string key;
    Entry entry;
  };

  std::vector<Item> items_;
  ExpansionPool pool_;
};

}  // namespace hanwa
