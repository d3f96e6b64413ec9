#include "core/export/html.h"

#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/import/multi_view.h"
#include "tests/core/export/browser.h"
#include "tests/core/media/chart/chart_fixture.h"
#include "tests/core/media/chart/dashboard.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

constexpr int phoneWidth = 390;
constexpr int desktopWidth = 1280;

/// The text of a leaf, in the layout that is shown.
QString shownText(const QString& id) {
    return QString("[...document.querySelectorAll('.layout')].find(each => each.offsetWidth)"
                   ".querySelector('[data-id=%1]').textContent.trim()")
        .arg(id);
}

constexpr auto shownLeaves =
    "[...document.querySelectorAll('[data-id]')].filter(each => each.getBoundingClientRect().width)"
    ".map(each => each.dataset.id).join()";
constexpr auto tooltipText = "document.querySelector('#tooltip:not([hidden])')?.textContent";

class HtmlTest : public testing::Test {
protected:
    void SetUp() override {
        if (!Browser::isInstalled())
            GTEST_SKIP() << "chromium is not installed";
        browser = std::make_unique<Browser>();
    }

    void TearDown() override {
        if (browser) {
            EXPECT_EQ(browser->complaints().join('\n').toStdString(), "");
        }
    }

    /// The desktop's page, and for a phone each view on a page of its own.
    void openDashboard(const QByteArray& spec, int width) {
        const Document desktop = openViews(scratch.write("insects.vl.json", spec), media);
        ExportOptions options;
        Scene& phone = options.layouts.emplace_back();
        for (const char* id : {"kinds", "days", "total"}) {
            Document page = desktop;
            page.root = *findNode(desktop.root, id);
            page.root.set(field::name, QString(id).toUpper());
            page.setPageSize({phoneWidth, 500});
            phone.pages.push_back(compose(page, media).scene.pages.front());
        }
        browser->open(scratch.write("page.html", sceneToHtml(compose(desktop, media).scene, options)), width);
        awaitCharts();
    }

    void awaitCharts() const {
        ASSERT_EQ(
            browser->await(
                "[...document.querySelectorAll('.layout')].find(each => each.offsetWidth).ariaBusy", "false"),
            "false");
    }

    void expectTotal(const char* total) const { EXPECT_EQ(browser->await(shownText("total"), total), total); }

    Scratch scratch;
    MediaLibrary media;
    std::unique_ptr<Browser> browser;
};

TEST_F(HtmlTest, OnADesktopTooltipsClicksBrushesAndInputsWork) {
    openDashboard(linkedDashboard(), desktopWidth);
    EXPECT_EQ(browser->evaluate(shownLeaves), "title,subtitle,kinds,days,total");
    expectTotal("123");

    const Vec2 bee = browser->pointIn("[data-id=kinds] [aria-label='kind: bee']");
    browser->hover(bee);
    EXPECT_EQ(browser->await(tooltipText, "kindbee"), "kindbee");
    browser->drag(browser->pointIn("[data-id=days]", {0.05, 0.3}),
                  browser->pointIn("[data-id=days]", {0.95, 0.3}));
    expectTotal("23");
    browser->click(bee);
    expectTotal("20");
    browser->click(browser->pointIn("input[type=range]", {0.97, 0.5}));
    expectTotal("60");
}

TEST_F(HtmlTest, OnAPhonePagesAreTabsAndATapFiltersAnotherPage) {
    openDashboard(linkedDashboard(), phoneWidth);
    EXPECT_EQ(browser->evaluate(shownLeaves), "kinds");
    EXPECT_EQ(browser->evaluate("document.querySelector('[role=tablist]').textContent"), "KINDSDAYSTOTAL");
    EXPECT_LE(browser->evaluate("document.documentElement.scrollWidth").toInt(), phoneWidth);

    browser->tap(browser->pointIn("[data-id=kinds] [aria-label='kind: fly']"));
    EXPECT_EQ(browser->await(tooltipText, "kindfly"), "kindfly");
    browser->click(browser->pointIn("[role=tab]:last-child"));
    EXPECT_EQ(browser->await(shownLeaves, "total"), "total");
    expectTotal("3");

    browser->resize(desktopWidth);
    awaitCharts();
    EXPECT_EQ(browser->evaluate(shownLeaves), "title,subtitle,kinds,days,total");
}

TEST_F(HtmlTest, UsersTextStaysText) {
    const QString markup = "</script><!--<img src=x onerror=document.title=1>";
    openDashboard(linkedDashboard()
                      .replace("Insects", markup.toUtf8())
                      .replace(R"("bee")", quotedJson(markup))
                      .replace(R"("input": "range")", R"("input": "range", "name": )" + quotedJson(markup))
                      .replace(R"("mark": "rect")",
                               R"("mark": {"type": "rect", "href": "javascript:document.title=1"})"),
                  desktopWidth);
    browser->click(browser->pointIn("[data-id=kinds] [aria-label^='kind: <']"));
    expectTotal("20");
    EXPECT_EQ(browser->await(tooltipText, "kind" + markup), "kind" + markup.toStdString());
    EXPECT_EQ(browser->evaluate("document.querySelector('label').firstChild.data"), markup);
    EXPECT_EQ(browser->evaluate("document.querySelectorAll('img, a').length + document.title"), "0");
}

TEST(Html, APageWithoutChartsOrTabsHasNoScript) {
    const Scratch scratch;
    const Frame frame =
        composeAfresh(documentOf(scratch, {300, 200}, R"({"children": [{"text": "Plain"}]})"));
    const QByteArray html = sceneToHtml(frame.scene, {});
    EXPECT_TRUE(html.contains("Plain"));
    EXPECT_FALSE(html.contains("<script"));
}

} // namespace
} // namespace inlay::test
