#include "core/media/hierarchy/from_json.h"
#include "core/media/hierarchy/from_table.h"
#include "core/media/table/values.h"
#include "core/support/json.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;
using Leaves = std::map<std::string, double>;

Leaves leavesIn(const Hierarchy& hierarchy) {
    Leaves leaves;
    for (std::uint32_t node = 1; node < hierarchy.tree.nodeCount(); ++node) {
        if (hierarchy.tree.isLeaf(node) && hierarchy.tree.sizes[node] > 0)
            leaves[hierarchy.path(node).toStdString()] = hierarchy.tree.sizes[node];
    }
    return leaves;
}

Leaves byParents(const QByteArray& rows, QStringList* warnings = nullptr) {
    const Table table = readTable("id,parent,n\n" + rows, "a.csv");
    QStringList unused;
    return leavesIn(hierarchyByParent(table, table.column("id"), table.column("parent"), table.column("id"),
                                      readAmounts(table, table.column("n")).values,
                                      warnings ? *warnings : unused));
}

Leaves byJson(const QByteArray& json) {
    return leavesIn(hierarchyFromJson(parseJsonObject(json, "a.json"), "value", "a.json"));
}

TEST(Hierarchy, RepeatedPathsAddUpAndAGroupKeepsItsOwnAmount) {
    const Table table = readTable("a,b,n\nx,p,1\ny,p,2\nx,p,4\nx,,8\n,,16\ny,q,32\n", "a.csv");
    const std::vector path{&table.column("a"), &table.column("b")};
    const Hierarchy hierarchy = hierarchyByPath(table, path, readAmounts(table, table.column("n")).values);
    EXPECT_EQ(leavesIn(hierarchy), (Leaves{{"x/p", 5}, {"x", 8}, {"y/p", 2}, {"y/q", 32}, {"Row 6", 16}}));
    EXPECT_EQ(hierarchy.tree.sizes[0], 63);
    EXPECT_EQ(hierarchy.path(hierarchy.leafOfRow[5]), "y/q");
}

TEST(Hierarchy, FindsGroupsOfOneParentThatDifferOnlyInCase) {
    const auto twinsIn = [](const QByteArray& rows) {
        const Table table = readTable("a,b,c,n\n" + rows, "a.csv");
        const std::vector path{&table.column("a"), &table.column("b"), &table.column("c")};
        const Hierarchy made = hierarchyByPath(table, path, readAmounts(table, table.column("n")).values);
        const auto twins = findGroupsAlikeButForCase(made);
        return twins ? (made.path(twins->first) + ' ' + made.path(twins->second)).toStdString() : "";
    };
    EXPECT_EQ(twinsIn("x,Süd,p,1\nx,SÜD,q,2\n"), "x/Süd x/SÜD");
    EXPECT_EQ(twinsIn("x,Süd,p,1\ny,SÜD,q,2\ny,SÜD,Q,3\n"), "");
}

TEST(Hierarchy, RowsMayComeBeforeTheirParents) {
    EXPECT_EQ(byParents("p,x,1\nx,all,\nall,,\ny,all,2\n"), (Leaves{{"x/p", 1}, {"y", 2}}));
    EXPECT_EQ(byParents("p,x,1\nx,,\ny,,2\n"), (Leaves{{"x/p", 1}, {"y", 2}}));
}

TEST(Hierarchy, SaysWhenAParentsOwnAmountIsNotUsed) {
    QStringList warnings;
    byParents("x,,3\np,x,1\nq,x,2\n", &warnings);
    EXPECT_TRUE(warnings.isEmpty());
    byParents("x,,9\np,x,1\nq,x,2\n", &warnings);
    EXPECT_THAT(warnings.join('\n').toStdString(), HasSubstr(R"(row 2, column "id": "x" is a group)"));
}

TEST(Hierarchy, NamesTheRowOfABadParent) {
    EXPECT_THAT(errorOf([] { byParents("x,,1\np,z,1\n"); }),
                HasSubstr(R"(a.csv: row 3, column "parent": "z")"));
    EXPECT_THAT(errorOf([] { byParents("x,y,1\ny,x,1\n"); }), HasSubstr("circle"));
    EXPECT_THAT(errorOf([] { byParents("x,,1\nx,,1\n"); }), HasSubstr("earlier row"));
}

TEST(Hierarchy, ReadsNestedJsonAndNamesABadNode) {
    EXPECT_EQ(byJson(R"({"name": "r", "children": [{"name": "a", "children": [{"name": "b", "value": 1},
                         {"name": "b", "value": "2"}]}, {"name": 2020, "value": 4}, {"name": "e", "children": []}]})"),
              (Leaves{{"a/b", 3}, {"2020", 4}}));
    EXPECT_THAT(
        errorOf([] { byJson(R"({"children": [{"name": "a", "children": [{"name": "b", "value": -1}]}]})"); }),
        HasSubstr(R"(a.json: "a/b" has the value -1)"));
    const QByteArray deep = QByteArray(R"({"name": "a", "children": [)").repeated(70) + R"({"value": 1})" +
                            QByteArray("]}").repeated(70);
    EXPECT_THAT(errorOf([&] { byJson(deep); }), HasSubstr("more than 64 deep"));
}

} // namespace
} // namespace inlay::test
