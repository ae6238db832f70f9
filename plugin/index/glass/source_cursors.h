// One table of several databases, read side by side.
#pragma once

#include <algorithm>
#include <deque>
#include <functional>
#include <span>

#include "index/glass/table_cursor.h"

namespace hanwa::glass {

/// A database to be merged.
struct Source {
  std::filesystem::path folder;
  Version version;
  /// What the merge adds to its ids.
  DocumentId offset = 0;
  /// Whether it is removed after the merge.
  bool is_spent = false;
};

/// Calls `read`, and names `source` if that finds it damaged.
template <class Read>
auto reading(const Source& source, const Read& read) {
  try {
    return read();
  } catch (const DamagedError& error) {
    throw DatabaseError(source.folder.string() + ": the database is damaged: " + error.what() +
                        "; restore it, or index its documents into a new one");
  }
}

/// Visits groups of entries, such as those of one term, in the order of their keys.
class SourceCursors {
 public:
  /// The start of a key, which all of its group share. Empty for a key after the last group.
  using GroupOf = std::function<std::string_view(std::string_view key)>;

  SourceCursors(std::span<const Source> sources, Table table, std::string_view least_key,
                GroupOf group_of)
      : sources_(sources), group_of_(std::move(group_of)), groups_(sources.size()) {
    for (const Source& source : sources) {
      members_.push_back(cursors_.size());
      reading(source,
              [&] { cursors_.emplace_back(source.folder, source.version, table, least_key); });
    }
  }

  /// Moves to the next group, once each cursor of this one is past it. False if there is none.
  bool next_group() {
    const auto is_later = [&](std::size_t a, std::size_t b) {
      const int order = groups_[a].compare(groups_[b]);
      return order != 0 ? order > 0 : a > b;
    };
    for (const std::size_t i : members_) {
      if (cursors_[i].at_end()) continue;
      groups_[i] = reading(sources_[i], [&] { return group_of_(cursors_[i].key()); });
      if (groups_[i].empty()) continue;
      waiting_.push_back(i);
      std::ranges::push_heap(waiting_, is_later);
    }
    members_.clear();
    if (!waiting_.empty()) group_ = groups_[waiting_.front()];
    while (!waiting_.empty() && groups_[waiting_.front()] == group_) {
      members_.push_back(waiting_.front());
      std::ranges::pop_heap(waiting_, is_later);
      waiting_.pop_back();
    }
    return !members_.empty();
  }

  std::string_view group() const { return group_; }

  /// Gives `visit` the cursor and the id offset of each source that has the group, oldest first.
  template <class Visit>
  void for_each_member(const Visit& visit) {
    for (const std::size_t i : members_)
      reading(sources_[i], [&] { visit(cursors_[i], sources_[i].offset); });
  }

 private:
  std::span<const Source> sources_;
  GroupOf group_of_;
  std::deque<TableCursor> cursors_;
  std::vector<std::string_view> groups_;  // At which each waiting cursor stands.
  std::vector<std::size_t> waiting_;      // A heap, with the least group first.
  std::vector<std::size_t> members_;
  std::string group_;
};

}  // namespace hanwa::glass
