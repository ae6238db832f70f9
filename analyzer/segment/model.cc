// A configuration compiled once, and shared by all that use it.
#include "segment/model.h"

#include <hanwa/error.h>

#include "segment/user_entries.h"

namespace hanwa {
namespace {

/// How many of the last models that were asked for are kept although nobody holds them.
constexpr std::size_t kKeptModels = 4;

UserLexicon compile_user_words(const Options& options, Language language,
                               const std::shared_ptr<const Dictionary>& dictionary) {
  const std::vector<UserWord>& words = options_for(options, language).user_words;
  if (words.empty()) return {};
  UserEntryMaker maker(dictionary, options.normalize);
  return UserLexicon([&](const auto& add) {
    for (const UserWord& word : words) {
      try {
        for (const DraftEntry& draft : maker.entries_of(word)) add(draft);
      } catch (const ConfigError& error) {
        throw ConfigError("user word \"" + word.surface + "\": " + error.what());
      }
    }
  });
}

std::shared_ptr<const Model> shared_model(const Options& options, Vocabulary vocabulary) {
  static std::mutex mutex;
  static std::vector<std::shared_ptr<const Model>> models;  // The last one asked for is first.

  const std::scoped_lock lock(mutex);
  auto found = std::ranges::find_if(models, [&](const std::shared_ptr<const Model>& model) {
    return model->vocabulary() == vocabulary &&
           (&model->options() == &options || model->options() == options);
  });
  if (found == models.end()) {
    found = models.insert(found, std::make_shared<const Model>(options, vocabulary));
  } else if (!(*found)->is_current()) {
    *found = std::make_shared<const Model>(options, vocabulary);
  }
  std::rotate(models.begin(), found, found + 1);
  if (models.size() > kKeptModels) {
    const auto is_unused = [](const auto& model) { return model.use_count() == 1; };
    models.erase(std::remove_if(models.begin() + kKeptModels, models.end(), is_unused),
                 models.end());
  }
  return models.front();
}

}  // namespace

std::shared_ptr<const Model> Model::of(const Options& options, Vocabulary vocabulary) {
  if (vocabulary == Vocabulary::tuned) return shared_model(options, vocabulary);
  Options raw = options;
  raw.normalize = no_normalization();
  for (const Language language : kLanguages) options_for(raw, language).user_words.clear();
  return shared_model(raw, vocabulary);
}

Model::Model(Options options, Vocabulary vocabulary)
    : options_(std::move(options)), vocabulary_(vocabulary) {}

const LanguageModel& Model::language(Language language) const {
  return compiled(language, [&] {
    const std::shared_ptr<const Dictionary> dictionary = require_dictionary(options_, language);
    LanguageModel model{dictionary, compile_user_words(options_, language, dictionary)};
    const std::scoped_lock lock(opened_mutex_);
    opened_[language] = dictionary;
    return model;
  });
}

bool Model::is_current() const {
  const std::scoped_lock lock(opened_mutex_);
  try {
    return std::ranges::all_of(kLanguages, [&](Language language) {
      return !opened_[language] || opened_[language] == find_dictionary(options_, language);
    });
  } catch (const DictionaryError&) {
    return false;  // A new model reports it, if a text needs that dictionary.
  }
}

}  // namespace hanwa
