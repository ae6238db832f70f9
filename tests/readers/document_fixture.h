// Reads a file as the indexer does, and keeps all that comes of it.
#pragma once

#include <gmock/gmock.h>

#include "index/file_records.h"
#include "support/containers.h"
#include "support/scratch.h"
#include "text/fields.h"

namespace hanwa::test {

class DocumentFixture : public ::testing::Test, protected Scratch {
 protected:
  struct Read {
    std::vector<std::string> records;
    std::vector<std::string> faults;  ///< from the file's name on, if they have it
    std::vector<std::string> passed_over;
  };

  Read read(const std::string& name, std::string_view bytes,
            const std::vector<Converter>& converters = {}) const {
    Read result;
    const auto add = [&](const FileRecord& item) {
      result.records.emplace_back(item.record.json());
      for (const std::string& fault : item.value_faults) result.faults.push_back(fault);
    };
    const auto fail = [&](const std::string& message) {
      result.faults.push_back(message.substr(message.find(name)));
    };
    const auto pass_over = [&](const std::string& kind) { result.passed_over.push_back(kind); };
    read_file_records(write(name, bytes), {}, default_fields(), {add, fail, pass_over}, converters);
    return result;
  }

  /// Of a file that must be read without fault. Each paragraph ends with a bar, but the last.
  std::string record(const std::string& name, std::string_view bytes,
                     const std::vector<Converter>& converters = {}) const {
    const Read result = read(name, bytes, converters);
    EXPECT_THAT(result.faults, ::testing::IsEmpty());
    std::string json = join(result.records, "\n");
    for (std::size_t at = 0; (at = json.find(R"(\n\n)", at)) != std::string::npos;)
      json.replace(at, 4, "|");
    return json;
  }

  /// Of a file that must give no record.
  std::string refusal(const std::string& name, std::string_view bytes,
                      const std::vector<Converter>& converters = {}) const {
    const Read result = read(name, bytes, converters);
    EXPECT_THAT(result.records, ::testing::IsEmpty());
    return join(result.faults, "\n");
  }
};

}  // namespace hanwa::test
