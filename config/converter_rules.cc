// Reads the "converters" object of a configuration.
#include "converter_rules.h"

#include <algorithm>

#include "text/fields.h"

namespace hanwa::config {
namespace {

constexpr int kMostConverterSeconds = 24 * 60 * 60;

std::vector<std::string> read_command(const JsonNode& node, const std::filesystem::path& folder) {
  std::vector<std::string> command;
  if (node.is_string()) {
    const std::string line = node.as_string();
    if (line.find_first_of("\"'\\|<>;&$`") != std::string::npos) {
      node.fail(R"(no shell runs the command; give it as a list, such as ["antiword", "{}"])");
    }
    for (const std::string_view word : split_words(line)) command.emplace_back(word);
  } else {
    command = node.as_strings();
  }
  if (command.empty() || command[0].empty() || command[0] == "{}")
    node.fail("a converter's command must start with a program");
  if (command[0].find('/') != std::string::npos)
    command[0] = absolute(folder / command[0]).lexically_normal().string();
  return command;
}

Converter read_converter(const std::string& extension, const JsonNode& node,
                         const std::filesystem::path& folder) {
  Converter converter{extension.starts_with('.') ? extension : '.' + extension};
  std::ranges::transform(converter.extension, converter.extension.begin(), to_lower);
  if (converter.extension.ends_with('.') || extension.find_first_of("/*") != std::string::npos)
    node.fail('"' + extension + R"(" is no extension, such as ".doc")");
  if (!node.is_object()) {
    converter.command = read_command(node, folder);
    return converter;
  }
  node.read_members(std::vector<Named<JsonNode::Reader>>{
      {"command", [&](const JsonNode& value) { converter.command = read_command(value, folder); }},
      {"seconds", [&](const JsonNode& value) {
         converter.time_limit = std::chrono::seconds(value.as_int(1, kMostConverterSeconds));
       }}});
  if (converter.command.empty()) node.fail(R"(a converter needs a "command")");
  return converter;
}

}  // namespace

std::vector<Converter> read_converters(const JsonNode& object,
                                       const std::filesystem::path& folder) {
  std::vector<Converter> converters;
  for (const auto& [extension, node] : object.members()) {
    Converter converter = read_converter(extension, node, folder);
    if (std::ranges::count(converters, converter.extension, &Converter::extension) > 0)
      node.fail('"' + converter.extension + "\" has two converters");
    converters.push_back(std::move(converter));
  }
  return converters;
}

}  // namespace hanwa::config
