// A configuration compiled once, and shared by all that use it.
#pragma once

#include <hanwa/options.h>

#include <map>
#include <memory>
#include <mutex>
#include <typeindex>

#include "lexicon/user_lexicon.h"
#include "segment/languages.h"

namespace hanwa {

/// What a `Model` has for one language.
struct LanguageModel {
  std::shared_ptr<const Dictionary> dictionary;
  UserLexicon user_words;
};

/// Immutable, and safe to use from any thread. Each part is compiled when it is first asked for, so
/// a Korean site never opens the Japanese dictionary.
class Model {
 public:
  /// The one model of these options in this process, for the price of comparing them. A few that
  /// nobody holds are kept too, as Xapian programs often make a parser for each query. A new one is
  /// made once a dictionary file has been replaced.
  ///
  /// With `Vocabulary::raw`, the normalisation and the user words of `options` are left out.
  static std::shared_ptr<const Model> of(const Options& options,
                                         Vocabulary vocabulary = Vocabulary::tuned);

  /// A model that `of` does not know.
  Model(Options options, Vocabulary vocabulary);

  const Options& options() const { return options_; }
  Vocabulary vocabulary() const { return vocabulary_; }

  /// Throws `DictionaryError`, or `ConfigError` for a user word that cannot be used.
  const LanguageModel& language(Language language) const;

  /// False if a dictionary that it has opened is no longer the one that its options name.
  bool is_current() const;

  /// What `compile()` returned at the first call from this place in the code with this `language`.
  /// So the layers above keep here what they derive from the options: filters, synonyms, the
  /// marker. The result must depend on nothing else, and must not own the model.
  template <class Compile>
  const auto& compiled(Language language, Compile compile) const {
    using Part = std::invoke_result_t<Compile>;
    const std::scoped_lock lock(compile_mutex_);
    std::shared_ptr<const void>& part = parts_[{typeid(Compile), language}];
    if (!part) part = std::make_shared<const Part>(compile());
    return *static_cast<const Part*>(part.get());
  }

 private:
  Options options_;
  Vocabulary vocabulary_;
  mutable std::recursive_mutex compile_mutex_;  // One part may need another.
  mutable std::map<std::pair<std::type_index, Language>, std::shared_ptr<const void>> parts_;
  mutable std::mutex opened_mutex_;  // Never held for long, so that `of` waits for no compilation.
  mutable PerLanguage<std::shared_ptr<const Dictionary>> opened_;
};

}  // namespace hanwa
