// The configuration that a database records, read once however many objects open the database.
#include "database/recorded_model.h"

#include <hanwa/error.h>

#include "database/metadata_keys.h"
#include "recorded_config.h"
#include "terms/term.h"

namespace hanwa {
namespace {

/// Comparing a configuration's text costs far less than parsing it.
std::shared_ptr<const Model> model_of_recorded(std::string json) {
  static std::mutex mutex;
  static std::map<std::string, std::weak_ptr<const Model>> model_by_json;

  const std::scoped_lock lock(mutex);
  std::erase_if(model_by_json, [](const auto& known) { return known.second.expired(); });
  const auto known = model_by_json.try_emplace(std::move(json)).first;
  std::shared_ptr<const Model> model = known->second.lock();
  model =
      model ? Model::of(model->options()) : Model::of(config::parse_recorded_config(known->first));
  known->second = model;
  return model;
}

}  // namespace

std::shared_ptr<const Model> stored_model(const Xapian::Database& database) {
  const std::string format = database.get_metadata(kFormatKey);
  if (format.empty()) return nullptr;
  if (format != std::to_string(kTermFormatVersion)) {
    throw DatabaseError("the database has term format " + format +
                        ", but this hanwa reads format " + std::to_string(kTermFormatVersion) +
                        "; use a newer hanwa");
  }
  return model_of_recorded(database.get_metadata(kConfigKey));
}

std::shared_ptr<const Model> recorded_model(const Xapian::Database& database) {
  std::shared_ptr<const Model> model = stored_model(database);
  if (!model) return nullptr;
  // A database may move to a machine that lacks the dictionary which it names.
  for (const Language language : kLanguages) {
    const std::string& path = options_for(model->options(), language).dictionary;
    if (std::error_code ignored; path.empty() || std::filesystem::exists(path, ignored)) continue;
    Options options = model->options();
    options_for(options, language).dictionary.clear();
    model = Model::of(options);
  }
  return model;
}

}  // namespace hanwa
