// `hanwa recoll`: answers Recoll's requests to split Korean text.
//
// A message is a list of fields, and ends with an empty line. A field is a line such as `data: 6`,
// and then that many bytes.
#include <hanwa/error.h>

#include <iostream>
#include <map>

#include "commands.h"
#include "output.h"
#include "query/recoll_words.h"
#include "text/fields.h"

namespace hanwa::cli {
namespace {

using RecollMessage = std::map<std::string, std::string>;

/// Nothing at the end of the input.
std::optional<RecollMessage> read_message(std::istream& input) {
  RecollMessage message;
  for (std::string line; std::getline(input, line);) {
    if (line.empty()) return message;
    const std::size_t colon = line.find(": ");
    const int byte_count =
        colon == std::string::npos ? -1 : parse_int(line.substr(colon + 2)).value_or(-1);
    if (byte_count < 0) throw Error("expected a field of Recoll's such as `data: 6`, not " + line);
    std::string& value = message[line.substr(0, colon)];
    value.resize(static_cast<std::size_t>(byte_count));
    input.read(value.data(), byte_count);
  }
  if (!message.empty()) throw Error("the input ends in the middle of a request");
  return std::nullopt;
}

RecollMessage answer(const RecollMessage& request, query::RecollWords& words) {
  try {
    const auto data = request.find("data");
    if (data == request.end()) throw Error("the request has no field `data`");
    return {{"text", join(words.of(data->second), "\t")}};
  } catch (const Error& error) {
    report(error.what());  // Recoll's log gives no cause.
    return {{"cmdtalkstatus", "1"}, {"cmdtalkerrstr", error.what()}};
  }
}

}  // namespace

int run_recoll(const RecollArguments& arguments) {
  using enum query::RecollWords::Purpose;
  query::RecollWords words(arguments.config.resolve(),
                           arguments.is_indexing ? indexing : searching);
  Output output;
  while (const std::optional<RecollMessage> request = read_message(std::cin)) {
    for (const auto& [name, value] : answer(*request, words))
      output.buffer().append(name + ": " + std::to_string(value.size()) + '\n').append(value);
    output.buffer() += '\n';
    output.flush();
  }
  return kSuccess;
}

}  // namespace hanwa::cli
