// The object of hanwa's that does the work of each generator and parser of the program's.
#include "preload/twins.h"

#include <atomic>
#include <mutex>
#include <optional>
#include <unordered_map>

#include "database/unreplaced.h"
#include "preload/environment.h"
#include "preload/xapian_check.h"

namespace hanwa::preload {
namespace {

/// The twin of each state, or null for one that is exempt.
class TwinTable {
 public:
  /// Never destroyed, as the program's own globals may outlive this library's.
  static TwinTable& instance() {
    static auto* const table = new TwinTable;
    return *table;
  }

  std::optional<void*> find(const void* state) {
    const std::scoped_lock lock(mutex_);
    const auto entry = twin_by_state_.find(state);
    return entry != twin_by_state_.end() ? std::optional(entry->second) : std::nullopt;
  }

  void add(const void* state, void* twin) {
    const std::scoped_lock lock(mutex_);
    twin_by_state_[state] = twin;
  }

  void remove(const void* state) {
    const std::scoped_lock lock(mutex_);
    twin_by_state_.erase(state);
  }

  std::atomic<bool> has_had_twins = false;

 private:
  std::mutex mutex_;
  std::unordered_map<const void*, void*> twin_by_state_;
};

/// Holds a twin. It poses as a stopper, which is something that Xapian's state will own and delete.
template <class Twin>
class TwinHolder : public Xapian::Stopper {
 public:
  explicit TwinHolder(const void* state) : twin(process_options()), state_(state) {
    TwinTable::instance().add(state_, &twin);
  }
  ~TwinHolder() override { TwinTable::instance().remove(state_); }

  bool operator()(const std::string& /*word*/) const override { return false; }

  Twin twin;

 private:
  const void* state_;
};

template <class Twin, class Stock>
Twin* find_or_make_twin(const Stock& object) {
  TwinTable& table = TwinTable::instance();
  if (const std::optional<void*> known = table.find(state_of(object)))
    return static_cast<Twin*>(*known);
  // A scripting language loads its Xapian long after this library.
  if (!table.has_had_twins.exchange(true)) refuse_other_xapians();
  auto holder =
      with_xapian_errors([&] { return std::make_unique<TwinHolder<Twin>>(state_of(object)); });
  Twin* twin = &holder->twin;
  Stock copy = object;
  call_stock<&Stock::set_stopper>(copy, holder.release()->release());
  return twin;
}

}  // namespace

drop_in::TermGenerator* twin_of(const Xapian::TermGenerator& generator) {
  return find_or_make_twin<drop_in::TermGenerator>(generator);
}

drop_in::QueryParser* twin_of(const Xapian::QueryParser& parser) {
  return find_or_make_twin<drop_in::QueryParser>(parser);
}

bool has_made_twins() { return TwinTable::instance().has_had_twins; }

}  // namespace hanwa::preload

HANWA_API void hanwa_preload_set_exempt(const void* state, bool is_exempt) {
  auto& table = hanwa::preload::TwinTable::instance();
  if (is_exempt) return table.add(state, nullptr);
  table.remove(state);
}
