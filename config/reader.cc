// Reads the JSON form of the options.
#include <hanwa/config.h>

#include <climits>
#include <optional>

#include "converter_rules.h"
#include "field_rules.h"
#include "json_node.h"
#include "lexicon/tag_pattern.h"
#include "line_file.h"
#include "preset_texts.h"
#include "recorded_config.h"
#include "segment/languages.h"
#include "synonyms.h"
#include "text/nearest.h"
#include "user_dictionary.h"
#include "whole_config.h"

namespace hanwa {
namespace config {
namespace {

namespace fs = std::filesystem;
using Readers = std::vector<Named<JsonNode::Reader>>;

constexpr auto kPresets = std::to_array<Named<std::string_view (*)()>>(
    {{"default", default_json}, {"nouns", nouns_json}, {"recall", recall_json}});

/// What a user wrote is checked, against the dictionaries too. What hanwa wrote is taken as it is,
/// since a program's `Options` need not keep to the limits of the file format.
enum class Trust : std::uint8_t { check, trusted };

template <class T>
void append(std::vector<T>& items, std::vector<T> more) {
  std::ranges::move(more, std::back_inserter(items));
}

WholeConfig read_config(std::string_view json, const TextFile& source, Trust trust);

Options read_preset(std::string_view (*text)()) {
  return read_config(text(), {"preset"}, Trust::trusted).options;
}

/// Reads the "ko" or "ja" object.
class LanguageReader {
 public:
  LanguageReader(Options& options, Language language, TextFile source, Trust trust)
      : options_(&options),
        own_(&options_for(options, language)),
        language_(language),
        source_(std::move(source)),
        trust_(trust) {}

  void read(const JsonNode& object) {
    constexpr int kWidestMargin = 20000;
    const int least_margin = trust_ == Trust::check ? 0 : INT_MIN;
    const int most_margin = trust_ == Trust::check ? kWidestMargin : INT_MAX;
    Readers readers = {
        {"dictionary", [&](const JsonNode& node) { read_dictionary(node); }},
        {"keep", [&](const JsonNode& node) { own_->keep = read_tags(node); }},
        {"drop", [&](const JsonNode& node) { own_->drop = read_tags(node); }},
        {"dropped", [&](const JsonNode& node) { own_->dropped = node.as_choice(kDroppedNames); }},
        {"emit", [&](const JsonNode& node) { read_emit(node); }},
        {"stop_words", [&](const JsonNode& node) { own_->stop_words = node.as_strings(); }},
        {"user_words", [&](const JsonNode& node) { read_user_words(node); }},
        {"user_dictionaries", [&](const JsonNode& node) { read_user_dictionaries(node); }},
        {"runner_up_margin",
         [&](const JsonNode& node) {
           own_->runner_up_margin = node.as_int(least_margin, most_margin);
         }},
    };
    if (language_ == Language::korean) {
      readers.push_back({"jamo_prefixes", [&](const JsonNode& node) {
                           options_->korean.jamo_prefixes = node.as_bool();
                         }});
    } else {
      readers.push_back({"method", [&](const JsonNode& node) {
                           options_->japanese.method = node.as_choice(kMethodNames);
                         }});
    }
    object.read_members(readers);
  }

 private:
  void read_dictionary(const JsonNode& node) {
    const std::string path = node.as_string();
    own_->dictionary =
        path.empty() ? "" : fs::absolute(source_.sibling(path).path).lexically_normal().string();
    if (trust_ == Trust::check) node.blame_for([&] { find_dictionary(*options_, language_); });
  }

  std::vector<std::string> read_tags(const JsonNode& node) const {
    const auto dictionary =
        trust_ == Trust::check ? find_dictionary(*options_, language_) : nullptr;
    for (const JsonNode& item : node.items()) {
      const std::string pattern = item.as_string();
      if (dictionary) item.blame_for([&] { check_tag_pattern(pattern, dictionary->tags()); });
    }
    return node.as_strings();
  }

  void read_emit(const JsonNode& node) {
    for (const auto& [name, member] : kEmitNames) own_->emit.*member = false;
    for (const JsonNode& item : node.items()) own_->emit.*item.as_choice(kEmitNames) = true;
    const Emit& emit = own_->emit;
    if (trust_ == Trust::check && !emit.base_forms && !emit.nouns && !emit.surfaces &&
        !emit.readings) {
      node.fail("\"emit\" needs base_forms, nouns, surfaces or readings");
    }
  }

  UserDictionaryReader& user_reader() {
    if (!user_reader_) user_reader_.emplace(*options_, language_);
    return *user_reader_;
  }

  void read_user_words(const JsonNode& list) {
    std::vector<UserWord>& words = own_->user_words;
    Readers readers = {
        {"parts", [&](const JsonNode& node) { words.back().parts = node.as_strings(); }}};
    for (const auto& key : kUserWordKeys) {
      readers.push_back(
          {key.name, [&](const JsonNode& node) { words.back().*key.value = node.as_string(); }});
    }
    const std::vector<JsonNode> items = list.items();
    words.reserve(words.size() + items.size());
    for (const JsonNode& item : items) {
      UserWord& word = words.emplace_back();
      if (item.is_string()) {
        item.blame_for([&] { word = user_reader().read_line(item.as_string()); });
        continue;
      }
      item.read_members(readers);
      if (trust_ == Trust::check) item.blame_for([&] { user_reader().check(word); });
    }
  }

  void read_user_dictionaries(const JsonNode& list) {
    for (const std::string& path : list.as_strings()) {
      append(own_->user_words, user_reader().read_file(source_.sibling(path).read()));
    }
  }

  Options* options_;
  LanguageOptions* own_;
  Language language_;
  TextFile source_;
  Trust trust_;
  std::optional<UserDictionaryReader> user_reader_;
};

void read_version(const JsonNode& node) {
  if (node.as_int(1, INT_MAX) > kConfigVersion) {
    node.fail("this configuration is for a newer hanwa; this one reads version " +
              std::to_string(kConfigVersion));
  }
}

void read_normalization(const JsonNode& object, Normalization& steps) {
  Readers readers;
  for (const auto& key : kNormalizationKeys) {
    readers.push_back({key.name, [&](const JsonNode& node) { steps.*key.value = node.as_bool(); }});
  }
  object.read_members(readers);
}

void read_ranking(const JsonNode& object, Ranking& ranking) {
  object.read_members(
      Readers{{"k1", [&](const JsonNode& node) { ranking.k1 = node.as_number(0, 100); }},
              {"b", [&](const JsonNode& node) { ranking.b = node.as_number(0, 1); }}});
}

void read_synonyms(const JsonNode& list, std::vector<SynonymRule>& rules, Trust trust) {
  for (const JsonNode& item : list.items()) {
    SynonymRule& rule = rules.emplace_back();
    if (item.is_string()) {
      item.blame_for([&] { rule = parse_synonym_line(item.as_string()); });
    } else {
      item.read_members(
          Readers{{"from", [&](const JsonNode& node) { rule.from = node.as_strings(); }},
                  {"to", [&](const JsonNode& node) { rule.to = node.as_strings(); }}});
      if (trust == Trust::check && (rule.from.empty() || rule.to.empty()))
        item.fail(R"(a synonym needs words in "from" and "to")");
    }
  }
}

WholeConfig read_config(std::string_view json, const TextFile& source, Trust trust) {
  WholeConfig whole;
  Options& options = whole.options;
  const auto language_reader = [&](Language language) {
    return [&, language](const JsonNode& node) {
      LanguageReader(options, language, source, trust).read(node);
    };
  };
  const JsonFile file(json, source.path.lexically_normal().string());
  file.root().read_members(Readers{
      {"$schema", [](const JsonNode& node) { node.as_string(); }},
      {"version", read_version},
      {"preset", [&](const JsonNode& node) { options = read_preset(node.as_choice(kPresets)); }},
      {"language",
       [&](const JsonNode& node) { options.language = node.as_choice(kLanguageNames); }},
      {"normalize", [&](const JsonNode& node) { read_normalization(node, options.normalize); }},
      {"ko", language_reader(Language::korean)},
      {"ja", language_reader(Language::japanese)},
      {"fields",
       [&](const JsonNode& node) {
         if (trust == Trust::check) return read_fields(node, options.fields);
         options.fields = read_recorded_fields(node);
       }},
      {"variants", [&](const JsonNode& node) { options.variants = node.as_bool(); }},
      {"ranking", [&](const JsonNode& node) { read_ranking(node, options.ranking); }},
      {"stemmer",
       [&](const JsonNode& node) {
         options.stemmer = node.as_string() == "none" ? "" : node.as_string();
       }},
      {"synonyms", [&](const JsonNode& node) { read_synonyms(node, options.synonyms, trust); }},
      {"synonym_files",
       [&](const JsonNode& node) {
         for (const std::string& path : node.as_strings())
           append(options.synonyms, read_synonym_file(source.sibling(path).read()));
       }},
      {"converters",
       [&](const JsonNode& node) {
         whole.converters = read_converters(node, source.path.parent_path());
       }},
  });
  return whole;
}

}  // namespace

Options parse_recorded_config(std::string_view json) {
  return read_config(json, {"the recorded configuration"}, Trust::trusted).options;
}

WholeConfig load_whole_config(const std::string& preset_or_path, const std::string& encoding) {
  std::vector<std::string> names;
  for (const auto& [name, text] : kPresets) {
    if (name == preset_or_path) return {read_preset(text)};
    names.emplace_back(name);
  }
  const std::filesystem::path path = preset_or_path;
  if (std::error_code ignored;
      !path.has_extension() && !path.has_parent_path() && !exists(path, ignored)) {
    throw ConfigError(unknown_name_message("preset or file", preset_or_path, names));
  }
  const TextFile file{path, encoding};
  return read_config(file.read().text, file, Trust::check);
}

}  // namespace config

Options load_config(const std::string& preset_or_path, const std::string& encoding) {
  return config::load_whole_config(preset_or_path, encoding).options;
}

std::vector<Converter> load_converters(const std::string& preset_or_path,
                                       const std::string& encoding) {
  return config::load_whole_config(preset_or_path, encoding).converters;
}

Options parse_config(std::string_view json, const std::filesystem::path& folder) {
  return config::read_config(json, {folder / "configuration"}, config::Trust::check).options;
}

}  // namespace hanwa
