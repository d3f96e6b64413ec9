#include "core/media/placeholder/placeholder.h"

#include "core/export/svg.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {

TEST(Placeholder, EachKindHasItsOwnLookInsideItsCell) {
    for (const Size size : {Size{240, 160}, Size{600, 30}, Size{40, 300}}) {
        QSet<QByteArray> looks;
        for (std::size_t kind = 0; kind < field::placeholderNames.size(); ++kind) {
            Page page;
            page.size = size;
            page.items.push_back(
                {"view", drawPlaceholder(static_cast<Placeholder>(kind), size), {Box::of(size)}});
            EXPECT_EQ(united(extentOf(page.items[0]), Box::of(size)), Box::of(size)) << kind;
            const QByteArray svg = pageToSvg(page, true);
            const QImage canvas = renderPage(page, 1);
            EXPECT_EQ(shareDiffering(canvas, renderMarkup(svg, canvas.size())), 0) << kind;
            looks << svg;
        }
        EXPECT_EQ(looks.size(), field::placeholderNames.size());
    }
}

} // namespace inlay::test
