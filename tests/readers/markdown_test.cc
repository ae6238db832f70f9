// The text and the fields of Markdown pages.
#include <random>

#include "cli/command_fixture.h"
#include "readers/page.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

using Markdown = CommandFixture;

/// With a slash between lines.
std::string markdown_text(const std::string& markdown) {
  const Page page = page_of_markdown(markdown);
  std::vector<std::string_view> lines = split_lines(page.text);
  std::erase(lines, "");
  return join(lines, "/") + page.fault;
}

std::string markdown_record(const std::string& markdown) {
  return record_of_page(page_of_markdown(markdown));
}

TEST_F(Markdown, PagesAreSearchedByTheirTextAndFields) {
  write("range.md", "1~2개 그리고 3~4개");
  write("tags.md", "태그 <title> 은 이름이다.\n\n<script> 태그는 코드다.\n\n다음은 김밥이다.");
  write("trip.md",
        "---\r\ntitle: 서울, 부산 여행\r\nauthor: {name: 김철수}\r\ndate: 2024-03-05\r\n"
        "tags: [바다, 기차]\r\nid: intro\r\n---\r\n본문");
  write("rule.md", "---\n첫 문단은 라면이다.\n---\n둘째");
  write("config.json", R"({"fields": {"tags": {"type": "filter"}}})");
  ok({"index", "db", "range.md", "tags.md", "trip.md", "rule.md", "--config", "config.json"});
  expect_each({{"2개 3", "range.md"},
               {"12개 OR 34개", ""},
               {"이름 코드 김밥", "tags.md"},
               {"title:부산 author:김철수 tags:기차 date:2024..2024", "trip.md"},
               {"라면", "rule.md"}},
              [&](const std::string& query) { return ids(query); });
}

TEST_F(Markdown, MarkupGoesAndSignsThatAreTextStay) {
  expect_each({{"**굵**게 ~~취소~~선 [글](http://a.b 't') ![그림](a.png)", "굵게 취소선 글"},
               {"좋아요~ 최고~요 1~~2개 3~~4개 \\~", "좋아요~ 최고~요 1~~2개 3~~4개 ~"},
               {"10*20cm 그리고 30cm*40cm", "10*20cm 그리고 30cm*40cm"},
               {"`a~b <title> &amp;` &lpar;&amp;", "a~b <title> &amp; (&"},
               {"```\n<b>\n1*2\n```", "<b>/1*2"},
               {"|가|나|\n|---|---|\n|다<br>라|마|", "가/나/다/라/마"},
               {"- [x] 가\n  - 나\n> 다", "가/나/다"}},
              markdown_text);
}

TEST_F(Markdown, ATagThatIsOnlyMentionedIsText) {
  for (const std::string text :
       {"영화 <Parasite> 와 <A Beautiful Mind>", "List<String> 형", "<script> 태그", "<style>",
        "<!-- 주석", "<textarea> 칸", "<?php 코드", "<template> 와 <svg>", "<pre> 태그"}) {
    EXPECT_EQ(markdown_text(text + "\n\n[끝](url)"), text + "/끝");
  }
  expect_each(
      {{"<script> 로 열고\n\n`</script>` 로 닫는다", "<script> 로 열고/</script> 로 닫는다"},
       {"<style> is a tag\n\n```\n<style></style>\n```", "<style> is a tag/<style></style>"},
       {"<title>가</title> 나", "<title>가</title> 나"},
       {"<ruby> 와 <rt> 태그", "<ruby> 와 태그"}},
      markdown_text);
}

TEST_F(Markdown, RealHtmlIsRead) {
  expect_each({{"<script>\nlet a;\n\nlet b;\n</script>\n\n가<!-- 나 -->다", "가다"},
               {"<!--\n가\n\n나\n-->\n<div align=center>\n다 &amp; <b>라</b>\n</div>", "다 & 라"},
               {"<ruby>京<rt>きょう</rt>都<rt>と</ruby>へ <http://a.b>", "京都へ http://a.b"}},
              markdown_text);
}

TEST_F(Markdown, FrontMatterIsYaml) {
  expect_each(
      {{"---\ntitle: 'It''s: 가, 나' # 주석\n---\n# 머리",
        R"({"title":"It's: 가, 나","text":"머리"})"},
       {"---\ntitle:\u00A0가\n---", R"({"title":"가","text":""})"},
       {"--- \ntitle: >\n  가\n  나\n...", R"({"title":"가 나","text":""})"},
       {"---\na: &x [1, {b: 2}]\nc: *x\nd:\ne: null\ntext: 가\nID: 7\n---\n# 나",
        R"({"title":"나","a":["1","2"],"c":["1","2"],"page_id":"7","text":"가\n\n\n\n나"})"}},
      markdown_record);
}

TEST_F(Markdown, WhatIsNoYamlMappingIsText) {
  expect_each({{"---\ntitle: 가: 나\n---\n다", "title: 가: 나/다"},
               {"---\n- 가\n---\n나", "가/나"},
               {"---\n# 가\n---\n나", "가/나"},
               {"---\na: *b\n---\n나", "a: *b/나"},
               {"---\na: b", "a: b"},
               {"---\n---\n가", "가"}},
              markdown_text);
}

TEST_F(Markdown, PastEachLimitTheWordsAreKept) {
  constexpr std::size_t kCount = 20000;
  std::string aliases = "---\nk0: &a0 [x, x]\n";
  for (int i = 1; i < 40; ++i) {
    const std::string last = "*a" + std::to_string(i - 1);
    aliases += join(
        std::vector<std::string>{"k: &a", std::to_string(i), " [", last, ", ", last, "]\n"}, "");
  }
  for (const std::string& start :
       {"[x]: " + repeated("y", kCount) + "\n\n" + repeated("[x] ", kCount),
        repeated("![", kCount) + repeated("](", kCount), repeated("[a](b)\n", kCount),
        repeated("[`]`", kCount) + repeated("]", kCount),
        repeated("- ", kCount) + "a" + repeated("\n", kCount),
        repeated("|a", kCount) + "\n" + repeated("|---", kCount) + repeated("\n|a", kCount),
        "---\na: " + repeated("[", kCount) + "\n---", aliases + "---"}) {
    EXPECT_THAT(markdown_text(start + "\n\n끝"), ::testing::EndsWith("끝")) << start.substr(0, 20);
  }
}

TEST_F(Markdown, NoMixOfMentionedTagsAndSignsLosesAWord) {
  const std::vector<std::string_view> pieces = split(
      "<title>|<script>|<style>|<!--|<textarea>|<ruby>|<rt>|<svg>|<template>|<?|<b>|</b>|~|~~|"
      "*|`|# |- |> |\n|\n\n|---\n|<|&",
      '|');
  std::mt19937 random(1);
  for (int round = 0; round < 2000; ++round) {
    std::string markdown;
    for (int i = 0; i < 8; ++i) markdown.append(pieces[random() % pieces.size()]).append("가 ");
    const std::string record = markdown_text(markdown);
    ASSERT_EQ(std::ranges::count(record, '\xEA'), 8) << markdown;
  }
}

}  // namespace
}  // namespace hanwa::test
