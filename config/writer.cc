// Writes the JSON form of the options.
#include <hanwa/config.h>

#include <algorithm>

#include "json_writer.h"
#include "keys.h"
#include "lexicon/catalog.h"
#include "recorded_config.h"

namespace hanwa {
namespace {

using config::JsonWriter;

enum class Detail : std::uint8_t { all, changes };

void write_user_word(JsonWriter& json, const UserWord& word) {
  json.object([&] {
    for (const auto& [name, member] : config::kUserWordKeys) {
      if (!(word.*member).empty()) json.key(name).string(word.*member);
    }
    if (!word.parts.empty()) json.key("parts").strings(word.parts);
  });
}

void write_unshared_keys(JsonWriter& json, const Options& options, Language language,
                         Detail detail) {
  if (language == Language::korean && (detail == Detail::all || options.korean.jamo_prefixes)) {
    json.key("jamo_prefixes").boolean(options.korean.jamo_prefixes);
  }
  if (language == Language::japanese &&
      (detail == Detail::all || options.japanese.method != Method::least_cost)) {
    json.key("method").string(
        config::kMethodNames[static_cast<std::size_t>(options.japanese.method)].name);
  }
}

void write_language(JsonWriter& json, const Options& options, Language language, Detail detail) {
  const Options all_defaults;
  const LanguageOptions& defaults = options_for(all_defaults, language);
  const LanguageOptions& own = options_for(options, language);
  const auto shows = [&](auto member) {
    return detail == Detail::all || own.*member != defaults.*member;
  };
  std::vector<std::string_view> emitted;
  for (const auto& [name, member] : config::kEmitNames) {
    if (own.emit.*member) emitted.push_back(name);
  }
  json.key(code_of(language)).object([&] {
    if (shows(&LanguageOptions::dictionary)) json.key("dictionary").string(own.dictionary);
    if (shows(&LanguageOptions::keep)) json.key("keep").strings(own.keep);
    if (shows(&LanguageOptions::drop)) json.key("drop").strings(own.drop);
    if (shows(&LanguageOptions::dropped)) {
      json.key("dropped").string(config::kDroppedNames[static_cast<std::size_t>(own.dropped)].name);
    }
    if (shows(&LanguageOptions::emit)) json.key("emit").strings(emitted);
    if (shows(&LanguageOptions::stop_words)) json.key("stop_words").strings(own.stop_words);
    if (shows(&LanguageOptions::runner_up_margin))
      json.key("runner_up_margin").number(own.runner_up_margin);
    write_unshared_keys(json, options, language, detail);
    if (shows(&LanguageOptions::user_words)) {
      json.key("user_words").array(own.user_words, [&](const UserWord& word) {
        write_user_word(json, word);
      });
    }
  });
}

void write_fields(JsonWriter& json, const std::vector<Field>& fields) {
  json.key("fields").object([&] {
    for (const Field& field : default_fields()) {
      if (std::ranges::count(fields, field.name, &Field::name) == 0) json.key(field.name).null();
    }
    for (const Field& field : fields) {
      json.key(field.name).object([&] {
        json.key("type").string(config::kFieldTypeNames[static_cast<std::size_t>(field.type)].name);
        json.key("prefix").string(field.prefix).key("weight").number(field.weight);
        field.slot ? json.key("slot").number(*field.slot) : json.key("sortable").boolean(false);
      });
    }
  });
}

void write_ranking(JsonWriter& json, const Ranking& ranking) {
  json.key("ranking").object([&] {
    if (ranking.k1) json.key("k1").number(*ranking.k1);
    if (ranking.b) json.key("b").number(*ranking.b);
  });
}

std::string write_options(const Options& options, Detail detail) {
  std::string text;
  JsonWriter json(text,
                  detail == Detail::all ? config::Escapes::for_terminals : config::Escapes::fewest);
  json.object([&] {
    json.key("version").number(config::kConfigVersion);
    json.key("language").string(code_of(options.language));
    json.key("normalize").object([&] {
      for (const auto& [name, member] : config::kNormalizationKeys) {
        const bool value = options.normalize.*member;
        if (detail == Detail::all || value != Normalization{}.*member)
          json.key(name).boolean(value);
      }
    });
    for (const Language language : kLanguages) write_language(json, options, language, detail);
    if (detail == Detail::all || options.fields != default_fields())
      write_fields(json, options.fields);
    if (!options.variants) json.key("variants").boolean(false);
    if (options.ranking != Ranking{}) write_ranking(json, options.ranking);
    if (!options.stemmer.empty()) json.key("stemmer").string(options.stemmer);
    json.key("synonyms").array(options.synonyms, [&](const SynonymRule& rule) {
      json.object([&] {
        json.key("from").strings(rule.from);
        json.key("to").strings(rule.to);
      });
    });
  });
  return text;
}

}  // namespace

std::string to_json(const Options& options) { return write_options(options, Detail::all); }

std::string config::changes_to_json(const Options& options) {
  return write_options(options, Detail::changes);
}

}  // namespace hanwa
