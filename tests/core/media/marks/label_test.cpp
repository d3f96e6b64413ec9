#include "core/media/marks/amount_format.h"
#include "core/media/marks/label.h"
#include "core/media/text/text_drawing.h"
#include "tests/support/scratch.h"

#include <gtest/gtest.h>

#include <random>

namespace inlay {
namespace {

TEST(Label, WrapsThenShortensThenHides) {
    const Font font;
    const QString name = "Central African Republic";
    EXPECT_EQ(fitLines(name, font, textWidth("Central African", font), 2),
              QStringList({"Central African", "Republic"}));
    EXPECT_EQ(fitLines(name, font, textWidth("Central Afr…", font), 1), QStringList{"Central Afr…"});
    EXPECT_EQ(fitLines(name, font, textWidth("Ce…", font), 3), QStringList());
}

TEST(Label, NeverLeavesItsRoom) {
    std::mt19937 random(1);
    int drawn = 0;
    for (const char* name : {"São Tomé and Príncipe", "中华人民共和国", "المملكة العربية السعودية",
                             "Ǻ̸̂̃̄̅̆̇̈gj 🙂 WWWWWWWWWWWWWW"}) {
        for (int trial = 0; trial < 60; ++trial) {
            const Size room{10.0 + random() % 150, 10.0 + random() % 80};
            if (const DrawingPtr label = drawLabel(name, "1,234", {}, room)) {
                const Box cell = Box::of(room).grown(3);
                EXPECT_NEAR(united(cell, label->extent()).w, cell.w, 1e-9) << name;
                EXPECT_NEAR(united(cell, label->extent()).h, cell.h, 1e-9) << name;
                ++drawn;
            }
        }
    }
    EXPECT_GT(drawn, 80);
}

TEST(AmountFormat, KeepsThreeFiguresAndTheColumnsSigns) {
    const auto spell = [](double amount, const AmountFormat& format = {}) {
        return format(amount).replace(QChar::Nbsp, ' ');
    };
    EXPECT_EQ(spell(12300, {"$"}), "$12,300");
    EXPECT_EQ(spell(31.42, {{}, "%"}), "31.4%");
    EXPECT_EQ(spell(1'376'048'943), "1.38 bn");
    EXPECT_EQ(spell(999'999'999), "1 bn");
    EXPECT_EQ(spell(-0.25, {{}, "kr"}), "−0.25 kr");
}

} // namespace
} // namespace inlay
