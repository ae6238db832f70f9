// Stands between the stock parser and the user's objects, so that they never see a placeholder.
#include "query/hooks.h"

#include <memory>
#include <utility>

namespace hanwa::query {
namespace {

/// Xapian's own pointer, which is the only thing that honours `release()`.
template <class T>
using OwnedIfReleased = Xapian::Internal::opt_intrusive_ptr<T>;

class StopperHook : public Xapian::Stopper {
 public:
  StopperHook(Hooks& hooks, const Stopper* users, std::function<bool(const Run&)> stops_run)
      : hooks_(&hooks), users_(users), stops_run_(std::move(stops_run)) {}

  bool operator()(const std::string& word) const override {
    return hooks_->guarded(false, [&](const MaskedQuery& masked) {
      const Run* run = masked.run_of(word);
      return run != nullptr ? stops_run_(*run) : (*users_)(word);
    });
  }

 private:
  Hooks* hooks_;
  OwnedIfReleased<const Stopper> users_;
  std::function<bool(const Run&)> stops_run_;
};

class StemmerHook : public Xapian::StemImplementation {
 public:
  StemmerHook(Hooks& hooks, Xapian::Stem users) : hooks_(&hooks), users_(std::move(users)) {}

  std::string operator()(const std::string& word) override {
    return hooks_->guarded(word, [&](const MaskedQuery& masked) {
      return masked.run_of(word) != nullptr ? word : users_(word);
    });
  }

#if XAPIAN_AT_LEAST(2, 0, 0)
  bool use_proper_noun_heuristic() const override {
    return users_.internal->use_proper_noun_heuristic();
  }
#endif

  std::string get_description() const override { return users_.get_description(); }

 private:
  Hooks* hooks_;
  Xapian::Stem users_;
};

class FieldProcessorHook : public Xapian::FieldProcessor {
 public:
  FieldProcessorHook(Hooks& hooks, FieldProcessor* users) : hooks_(&hooks), users_(users) {}

  /// Xapian gives the words of a text field in lower case. A filter's value is never masked.
  Xapian::Query operator()(const std::string& word) override {
    return hooks_->guarded(Xapian::Query(), [&](const MaskedQuery& masked) {
      const Run* run = masked.run_of(word);
      return (*users_)(run != nullptr ? Xapian::Unicode::tolower(run->text) : word);
    });
  }

 private:
  Hooks* hooks_;
  OwnedIfReleased<FieldProcessor> users_;
};

class RangeProcessorHook : public Xapian::RangeProcessor {
 public:
  RangeProcessorHook(Hooks& hooks, RangeProcessor* users) : hooks_(&hooks), users_(users) {}

  Xapian::Query operator()(const std::string& first, const std::string& last) override {
    return hooks_->guarded(Xapian::Query(Xapian::Query::OP_INVALID),
                           [&](const MaskedQuery& masked) {
                             return users_->check_range(masked.unmask(first, &Run::source),
                                                        masked.unmask(last, &Run::source));
                           });
  }

 private:
  Hooks* hooks_;
  OwnedIfReleased<RangeProcessor> users_;
};

}  // namespace

Xapian::Query Hooks::parse(Xapian::QueryParser& stock, const MaskedQuery& masked, unsigned flags,
                           const std::string& default_prefix) {
  const Parse outer = std::exchange(current_, {&masked, nullptr});
  Xapian::Query parsed;
  try {
    parsed = stock.parse_query(masked.text, flags, default_prefix);
  } catch (...) {
    if (!current_.error) current_.error = std::current_exception();
  }
  const Parse done = std::exchange(current_, outer);
  if (done.error) std::rethrow_exception(done.error);
  return parsed;
}

const Xapian::Stopper* Hooks::wrap(const Xapian::Stopper* stopper,
                                   std::function<bool(const Run&)> is_stop_word) {
  if (stopper == nullptr) return nullptr;
  return std::make_unique<StopperHook>(*this, stopper, std::move(is_stop_word))
      .release()
      ->release();
}

Xapian::Stem Hooks::wrap(const Xapian::Stem& stemmer) {
  if (stemmer.is_none()) return stemmer;
  return Xapian::Stem(std::make_unique<StemmerHook>(*this, stemmer).release());
}

Xapian::FieldProcessor* Hooks::wrap(Xapian::FieldProcessor* processor) {
  if (processor == nullptr) return nullptr;
  return std::make_unique<FieldProcessorHook>(*this, processor).release()->release();
}

Xapian::RangeProcessor* Hooks::wrap(Xapian::RangeProcessor* processor) {
  return std::make_unique<RangeProcessorHook>(*this, processor).release()->release();
}

}  // namespace hanwa::query
