// Times hanwa's analysis as compare.py times its peers'.
#include "bench/benchmarks.h"
#include "formats/line_format.h"
#include "readers/text_input.h"
#include "text/blocks.h"

namespace hanwa::bench {

void time_segmenting(const Arguments& language_and_texts) {
  Segmenter segmenter({.language = language_named(language_and_texts[0])});
  const auto format = cli::make_token_format(cli::AnalyzeArguments::Format::wakati, segmenter, 0);
  const auto seconds_for_file = [&](const std::string& path) {
    return seconds_for([&] {
      TextInput input(path, {});
      std::string out;
      for (std::string line; input.read_line(line); out.clear())
        for_each_block(
            line, [&](std::string_view block, std::size_t) { format->add_block({block}, out); });
    });
  };
  seconds_for_file(language_and_texts[1]);
  std::printf("%f\n", seconds_for_file(language_and_texts[2]));
}

}  // namespace hanwa::bench
