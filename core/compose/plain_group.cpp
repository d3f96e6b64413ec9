#include "core/compose/plain_group.h"

#include "core/compose/cells.h"

namespace inlay {
namespace {

class PlainGroup final : public Arranger {
public:
    PlainGroup(Fragment ground, std::vector<Cell> cells, const Context& context)
        : ground_(std::move(ground)), cells_(std::move(cells)), children_(makeArrangers(cells_, context)) {}

    bool settled() const override { return allSettled(children_); }
    void step() override { stepAll(children_); }

    Fragment fragment() const override {
        Fragment fragment = ground_;
        for (std::size_t i = 0; i < cells_.size(); ++i)
            fragment.append(children_[i]->fragment(), Transform(cells_[i].pose.box.size(), cells_[i].pose));
        return fragment;
    }

private:
    Fragment ground_;
    std::vector<Cell> cells_;
    std::vector<ArrangerPtr> children_;
};

} // namespace

ArrangerPtr arrangePlainGroup(const Node& group, Size size, const Context& context) {
    return arrangeCells(emptyFragment(group, size), cellsOf(group, size), context);
}

ArrangerPtr arrangeCells(Fragment ground, std::vector<Cell> cells, const Context& context) {
    return std::make_unique<PlainGroup>(std::move(ground), std::move(cells), context);
}

} // namespace inlay
