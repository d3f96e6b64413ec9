#include "core/document/style/house_style.h"

#include "core/document/colors.h"
#include "core/document/fields/common.h"
#include "core/document/fields/page.h"
#include "core/document/resolving.h"
#include "core/document/style/shipped_styles.h"
#include "core/document/style/style_file.h"
#include "core/media/fonts.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class Themes : public testing::Test {
protected:
    Node styled(const QString& id) const { return *findNode(resolved(document, {}).root, id); }

    Scratch scratch;
    Document document = documentOf(scratch, {1200, 800}, R"({"children": [
        {"id": "title", "text": "T", "style": "title"}, {"id": "bare", "text": "B"},
        {"id": "own", "text": "O", "style": "body", "color": "#123456", "font": "@heading"},
        {"id": "box", "draw": "rectangle", "background": "@data2"},
        {"background": "@ink", "children": [{"id": "inverse", "text": "I", "style": "body"}]},
        {"id": "cells", "layout": "treemap"}]})");
};

TEST_F(Themes, OneChangeRestylesAllThatSetsNothingItself) {
    for (const HouseStyle& style : shippedHouseStyles()) {
        adoptHouseStyle(document, style);
        EXPECT_EQ(resolved(document, {}).page.get(field::background), style.color("paper"));
        EXPECT_EQ(styled("title").get(field::font), style.get(field::headingFont));
        EXPECT_EQ(styled("bare").get(field::color), style.color("ink"));
        EXPECT_EQ(styled("inverse").get(field::color), style.color("paper"));
        EXPECT_EQ(ColorField({"background", "red"}).read(styled("box").json()["background"]),
                  style.get(field::palette)[1]);
        EXPECT_EQ(styled("cells").get(field::palette), style.get(field::palette));
        EXPECT_EQ(styled("own").get(field::color), QColor("#123456"));
    }
    resetToHouseStyle(document.root);
    EXPECT_EQ(styled("own").get(field::color), shippedHouseStyles().back().color("ink"));
    EXPECT_EQ(styled("own").get(field::font), shippedHouseStyles().back().get(field::headingFont));
}

TEST_F(Themes, WithoutOneAPlainDocumentStaysAsItIs) {
    const Document plain =
        documentOf(scratch, {400, 300}, R"({"children": [{"text": "a"}, {"layout": "treemap"}]})");
    EXPECT_EQ(resolved(plain, {}), plain);
}

TEST_F(Themes, StylesFollowTheTextSizeWhichSurvivesAnotherTheme) {
    editHouseStyle(document, [](HouseStyle& style) { style.set(field::bodySize, 20); });
    adoptHouseStyle(document, shippedHouseStyles()[2]);
    EXPECT_EQ(styled("title").get(field::fontSize), 80);
}

TEST_F(Themes, AllThatShipCanBeReadAndHaveTheirFonts) {
    for (const HouseStyle& style : shippedHouseStyles()) {
        SCOPED_TRACE(style.get(field::name).toStdString());
        EXPECT_EQ(findFaultInHouseStyle(style.json()), "");
        EXPECT_EQ(missingFont(style.get(field::headingFont)) + missingFont(style.get(field::bodyFont)), "");
        for (const char* ink : {"ink", "muted", "accent"}) {
            for (const char* ground : {"paper", "tint"})
                EXPECT_GE(contrastOf(style.color(ink), style.color(ground)), 4.5) << ink << " on " << ground;
        }
    }
}

TEST_F(Themes, AFileCarriesOneToAnotherDocumentOrSaysWhatIsWrong) {
    HouseStyle style = shippedHouseStyles()[1];
    style.setColor("accent", Qt::magenta);
    writeHouseStyle(style, scratch.path("Client.inlaytheme"));
    style.set(field::name, "Client");
    EXPECT_EQ(readHouseStyle(scratch.path("Client.inlaytheme")), style);

    const auto faultOf = [&](const QByteArray& bytes) {
        return errorOf([&] { readHouseStyle(scratch.write("a.inlaytheme", bytes)); });
    };
    EXPECT_THAT(faultOf("{}"), testing::HasSubstr("a.inlaytheme: not an Inlay theme"));
    EXPECT_THAT(faultOf(R"({"theme": {"colors": {"ink": "@ink"}}})"), testing::HasSubstr("must be a colour"));
    EXPECT_THAT(faultOf(R"({"theme": {"styles": {"body": {"sizeFactor": 0}}}})"),
                testing::HasSubstr(R"(style "body": "sizeFactor")"));
}

TEST(Colors, SurviveThePerceivedSpaceAndContrastAsWcagSays) {
    for (const QColor& color :
         {QColor(200, 30, 60), QColor(0, 0, 255), QColor(12, 140, 90), QColor(255, 255, 255)})
        EXPECT_EQ(colorOf(perceived(color)), color);
    EXPECT_NEAR(contrastOf(Qt::black, Qt::white), 21, 1e-6);
    EXPECT_NEAR(contrastOf(QColor("#767676"), Qt::white), 4.54, 0.01);
}

} // namespace
} // namespace inlay::test
