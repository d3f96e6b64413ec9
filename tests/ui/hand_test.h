#pragma once

#include "core/document/fields/common.h"
#include "tests/ui/editor_test.h"

namespace inlay::test {

MATCHER_P2(IsWithin, tolerance, expected, "") {
    *result_listener << "it is at " << arg.x << ", " << arg.y << " and measures " << arg.w << " by " << arg.h;
    return std::max({std::abs(arg.x - expected.x), std::abs(arg.y - expected.y), std::abs(arg.w - expected.w),
                     std::abs(arg.h - expected.h)}) <= tolerance;
}

/// A free page of 800 by 600 with the discs "a" and "b", the square "c" and the text "title".
class HandTest : public EditorTest {
protected:
    /// About one pixel of the screen, on the page.
    static constexpr double pixel = 2;

    void SetUp() override {
        writePicture("disc.svg");
        writePicture("square.svg", R"(<rect width="100" height="100" fill="tomato"/>)");
        openPage({800, 600}, R"({"id": "page", "layout": "free", "children": [
            {"id": "a", "source": "disc.svg", "frame": [60, 60, 100, 100]},
            {"id": "b", "source": "disc.svg", "frame": [220, 120, 100, 100]},
            {"id": "c", "source": "square.svg", "frame": [560, 80, 160, 160]},
            {"id": "title", "text": "Hello", "fontSize": 40, "frame": [100, 440, 200, 80]}]})");
    }

    QStringList selection() const { return session().selection(); }
    Vec2 centreOf(const QString& id) const { return boxOf(id).centre(); }

    void clickAll(const QStringList& ids) const {
        for (const QString& id : ids)
            click(centreOf(id), id == ids.front() ? Qt::NoModifier : Qt::ShiftModifier);
    }

    QStringList childrenOf(const QString& id) const {
        QStringList ids;
        for (const Node& child : node(id).children)
            ids.append(child.id);
        return ids;
    }
};

} // namespace inlay::test
