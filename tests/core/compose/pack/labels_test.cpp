#include "core/document/fields/common.h"
#include "core/document/fields/pack.h"
#include "core/document/migration.h"
#include "core/export/placements.h"
#include "core/media/text/text_drawing.h"
#include "tests/core/compose/pack/pack_group.h"

namespace inlay::test {
namespace {

using testing::HasSubstr;

class PlateLabels : public PackGroup {
protected:
    PlateLabels() {
        QByteArray csv = "id,name,home,diet,mass\n";
        for (int i = 0; i < ids.size(); ++i)
            csv +=
                QString("%1,%2,%3,%4,%5\n")
                    .arg(ids[i], i % 4 ? "Wren" : "Great <b> heron", homeOf(ids[i]), i % 2 ? "Seeds" : "Fish")
                    .arg(10 + i)
                    .toUtf8();
        group().set(field::table, scratch.write("birds.csv", csv));
    }

    static QString homeOf(const QString& id) {
        return QStringList{"Shore", "Forest", "Town"}[id.mid(1).toInt() % 3];
    }
    static const TextDrawing& textOf(const Item& item) {
        return dynamic_cast<const TextDrawing&>(*item.drawing);
    }
    static double typeSizeOf(const Item& item) {
        return textOf(item).style().font.size * item.pose.box.w / item.drawing->size().w;
    }

    std::vector<Item> itemsOf(Item::Role role) const {
        std::vector<Item> items;
        std::ranges::copy_if(page().items, std::back_inserter(items),
                             [role](const Item& item) { return item.role == role; });
        return items;
    }

    QStringList headings() const {
        QStringList names;
        for (const Item& heading : itemsOf(Item::Role::Heading))
            names << heading.name;
        return names;
    }

    /// From the box to the nearest pixel of the picture, by brute force.
    double distanceTo(const Box& box, const QString& id) const {
        double nearest = pageSize.w;
        for (const int pixel : pixelsOf(id)) {
            const auto [y, x] = std::div(pixel, static_cast<int>(pageSize.w));
            const Vec2 point{x + 0.5, y + 0.5};
            nearest = std::min(nearest, length(box.nearestTo(point) - point));
        }
        return nearest;
    }

    void expectCaptionsByTheirOwn(double size) const {
        const std::vector<Item> captions = itemsOf(Item::Role::Caption);
        ASSERT_EQ(std::ssize(captions), ids.size());
        for (const Item& caption : captions) {
            EXPECT_NEAR(typeSizeOf(caption), size, 1e-6);
            EXPECT_EQ(caption.pose.rotation, 0);
            EXPECT_GT(caption.pose.box.y, centreOf(caption.id).y);
            const Box letters = extentOf(caption);
            const double own = distanceTo(letters, caption.id);
            EXPECT_THAT(own, testing::AllOf(testing::Gt(1), testing::Lt(size)));
            for (const QString& id : ids) {
                if (id != caption.id && boxOf(frame, id).intersects(letters.grown(size))) {
                    EXPECT_GT(distanceTo(letters, id), own) << caption.id.toStdString();
                }
            }
        }
    }
};

TEST_F(PlateLabels, CaptionsLieLevelAndTightUnderTheirOwnPictures) {
    group().set(field::captionBy, "name");
    node("p2").set(field::rotation, 40);
    node("p3").set(field::captionText, "Own words");
    run();
    expectCaptionsByTheirOwn(10);
    EXPECT_EQ(textOf(itemsOf(Item::Role::Caption)[3]).text().text, "Own words");
    EXPECT_GT(coverageWithoutOverlap(), 0.2);
    EXPECT_TRUE(frame.scene.problems.empty());
    EXPECT_EQ(oldestFormatFor(document), 3);

    const QByteArray solved = sceneToPlacements(frame.scene);
    run();
    EXPECT_EQ(sceneToPlacements(frame.scene), solved);
    EXPECT_THAT(solved.toStdString(), HasSubstr(R"("captionOf": "p3")"));
}

TEST_F(PlateLabels, PicturesAndNotCaptionsGiveWayToAFillThatIsTooHigh) {
    group().set(field::captionBy, "name");
    group().set(field::captionSize, 11);
    group().set(field::fill, 0.6);
    run();
    expectCaptionsByTheirOwn(11);
    EXPECT_THAT(messages(Problem::Severity::Warning), HasSubstr("a fill of 60% does not fit"));
    EXPECT_NEAR(coverageWithoutOverlap(), summary().fill, 0.01);
}

TEST_F(PlateLabels, SaysSoWhereCaptionsCannotKeepTheirSize) {
    group().set(field::captionBy, "name");
    group().set(field::captionSize, 40);
    run();
    EXPECT_THAT(messages(Problem::Severity::Warning), HasSubstr("the captions have no room at their size"));
}

TEST_F(PlateLabels, NumbersRunAsOneReadsAndTheKeyLiesBeside) {
    group().set(field::captionBy, "file");
    group().set(field::captionNumbers, true);
    run();
    const std::vector<Item> numbers = itemsOf(Item::Role::Caption);
    EXPECT_EQ(textOf(numbers.back()).text().text, "30");
    EXPECT_LT(numbers.front().pose.box.bottom(), numbers.back().pose.box.y);
    const Box key = extentOf(itemsOf(Item::Role::Decoration).at(0));
    EXPECT_GT(key.x, summary().container.right());
    EXPECT_LE(key.bottom(), pageSize.h);
}

TEST_F(PlateLabels, ClustersHoldTheirOwnUnderHeadingsInTheOrderGiven) {
    group().set(field::clusterBy, {"home"});
    group().set(field::clusterOrder, {"Town"});
    run();
    EXPECT_EQ(headings(), (QStringList{"Town", "Shore", "Forest"}));
    const std::vector<packing::Cluster> clusters = summary().clusters;
    for (const QString& id : ids) {
        const Box room = clusters.at(headings().indexOf(homeOf(id))).room;
        for (const int pixel : pixelsOf(id)) {
            const auto [y, x] = std::div(pixel, static_cast<int>(pageSize.w));
            ASSERT_TRUE(room.contains({x + 0.5, y + 0.5})) << id.toStdString();
        }
    }
    EXPECT_GT(coverageWithoutOverlap(), 0.22);
}

TEST_F(PlateLabels, ClustersNestAndWhatHasNoCategoryIsNamed) {
    group().set(field::clusterBy, {"diet", "home"});
    addPicture("stray", svgOf(R"(<circle cx="50" cy="50" r="40"/>)"));
    run();
    EXPECT_THAT(headings(),
                testing::IsSupersetOf({QString("Fish"), QString("Seeds/Town"), QString("Other")}));
    EXPECT_THAT(messages(Problem::Severity::Warning), HasSubstr(R"(gives no cluster to "stray")"));
    EXPECT_EQ(messages(Problem::Severity::Error), "");
}

TEST_F(PlateLabels, PinsOfDifferentKindsGatherTheirLikes) {
    const std::array<Vec2, 3> places{{{0.2, 0.25}, {0.8, 0.25}, {0.5, 0.8}}};
    for (int i = 0; i < 6; ++i)
        node(ids[i]).set(field::pin, places[i % 3] + Vec2{0.04, 0.08} * (i < 3 ? -1 : 1));
    run();
    ASSERT_EQ(inWords(summary().order), "home, in clusters");
    for (const QString& id : ids) {
        const packing::Cluster own = summary().clusters.at(id.mid(1).toInt() % 3);
        EXPECT_TRUE(own.cell.contains(centreOf(id)));
        EXPECT_TRUE(own.cell.contains(Box::of(pageSize).pointAt(places[id.mid(1).toInt() % 3])));
    }
}

TEST_F(PlateLabels, TheKeyForSizesTakesItsOwnStrip) {
    group().set(field::sizeKey, true);
    run();
    EXPECT_THAT(messages(Problem::Severity::Warning), HasSubstr("follow no column"));
    group().set(field::sizeBy, "mass");
    run();
    EXPECT_GT(extentOf(itemsOf(Item::Role::Decoration).at(0)).y, summary().container.bottom());
}

TEST_F(PlateLabels, NamesAColumnThatThereIsNot) {
    group().set(field::captionBy, "title");
    run();
    EXPECT_THAT(messages(Problem::Severity::Error),
                testing::AllOf(HasSubstr("birds.csv"), HasSubstr("title")));
    group().remove(field::captionBy);
    group().set(field::clusterBy, {"genus"});
    run();
    EXPECT_THAT(messages(Problem::Severity::Error), HasSubstr("genus"));
}

TEST_F(PlateLabels, OnlyANewKindOfOrderNeedsTheNewFormat) {
    for (const auto& [order, format] : {std::pair(QStringList{"size:down", "hue:right"}, 1),
                                        {{"size:to-sides"}, 3},
                                        {{"home:right", "size:left"}, 3}}) {
        group().set(field::order, order);
        EXPECT_EQ(oldestFormatFor(document), format);
    }
}

} // namespace
} // namespace inlay::test
