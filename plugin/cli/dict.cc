// `hanwa dict`: compiles, checks and describes dictionaries.
#include <hanwa/config.h>

#include "commands.h"
#include "compiler.h"
#include "counted.h"
#include "hmm/model.h"
#include "line_file.h"
#include "output.h"
#include "readers/text_input.h"
#include "segment/languages.h"
#include "synonyms.h"
#include "text/fields.h"
#include "text/printable.h"
#include "user_dictionary.h"

namespace hanwa::cli {
namespace {

/// The files that are named, or else the dictionaries that `options` use.
std::vector<std::string> files_of(const DictFileArguments& arguments, const Options& options) {
  std::vector<std::string> files = arguments.files;
  for (const Language language : kLanguages) {
    const auto dictionary = arguments.files.empty() ? find_dictionary(options, language) : nullptr;
    if (dictionary) files.push_back(dictionary->path().string());
  }
  if (files.empty()) throw DictionaryError("no dictionary is installed");
  return files;
}

std::string summary_of(const Options& options) {
  return counted(options.korean.user_words.size() + options.japanese.user_words.size(),
                 "user word") +
         " and " + counted(options.synonyms.size(), "synonym rule");
}

/// Throws an `Error` that lists the faults.
std::string check_file(const std::filesystem::path& path, const DictFileArguments& arguments,
                       const Options& options) {
  const std::string_view magic(kDictionaryMagic.data(), kDictionaryMagic.size());
  std::error_code ignored;
  if (path.extension() == ".dict" ||
      (is_regular_file(path, ignored) && MappedFile(path).bytes().starts_with(magic))) {
    Dictionary(path, word_class_of).verify();
    return "all checksums are right";
  }
  const std::string& encoding = arguments.config.encoding;
  if (path.extension() == ".json" || path.extension() == ".jsonc")
    return summary_of(load_config(path.string(), encoding));
  const config::NamedText file = config::TextFile{path, encoding}.read();
  if (!path.has_extension() && trim(file.text).starts_with('{')) {
    return summary_of(parse_config(file.text));
  }
  if (arguments.synonyms) return counted(config::read_synonym_file(file).size(), "synonym rule");
  Language language = options.language;
  if (language == Language::automatic) {
    language =
        std::ranges::any_of(to_utf32(file.text), is_hangul) ? Language::korean : Language::japanese;
  }
  return counted(config::UserDictionaryReader(options, language).read_file(file).size(),
                 "user word");
}

}  // namespace

int run_dict_build(const DictBuildArguments& arguments) {
  dicts::build_dictionary({arguments.source, arguments.output,
                           arguments.language.value_or(Language::automatic), arguments.licence,
                           arguments.verbs, arguments.unidic, arguments.hanja});
  return kSuccess;
}

int run_dict_train(const DictTrainArguments& arguments) {
  TextInput input(arguments.corpus, arguments.encoding);
  const dicts::HiddenMarkovModel model =
      dicts::estimate_model(dicts::parse_corpus(input.read_all(), input.name()));
  dicts::build_dictionary(dicts::dictionary_of(model), {arguments.corpus, arguments.output,
                                                        Language::japanese, arguments.licence});
  return kSuccess;
}

int run_dict_check(const DictFileArguments& arguments) {
  const Options options = arguments.config.resolve();
  Output output;
  if (!arguments.config.config.empty()) {
    output.buffer() += printable_line(arguments.config.config) + ": " + summary_of(options) + '\n';
  }
  int status = kSuccess;
  for (const std::string& file : files_of(arguments, options)) {
    try {
      output.buffer() += printable_line(file + ": " + check_file(file, arguments, options)) + '\n';
    } catch (const Error& error) {
      report(error.what());
      status = kFailure;
    }
  }
  output.flush();
  return status;
}

int run_dict_info(const DictFileArguments& arguments) {
  Output output;
  for (const std::string& file : files_of(arguments, arguments.config.resolve())) {
    const Dictionary dictionary(file, word_class_of);
    dictionary.verify();
    const Header& header = dictionary.header();
    output.buffer() += printable(
        file + "\n  language: " + std::string(code_of(dictionary.language())) +
        "\n  format version: " + std::to_string(header.version) +
        "\n  fingerprint: " + to_hex(dictionary.fingerprint()) +
        "\n  entries from its source: " + std::to_string(header.listed_entry_count) +
        "\n  entries in all: " + std::to_string(dictionary.table<Entry>(Section::entries).size()) +
        "\n  bytes: " + std::to_string(header.file_size) + '\n');
    if (arguments.licence) output.buffer() += printable(dicts::licence_and_credits_of(dictionary));
  }
  output.flush();
  return kSuccess;
}

}  // namespace hanwa::cli
