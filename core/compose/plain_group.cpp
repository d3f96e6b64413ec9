#include "core/compose/plain_group.h"

#include "core/compose/cells.h"

namespace inlay {
namespace {

class PlainGroup final : public Arranger {
public:
    PlainGroup(const Node& group, Size size, const Context& context)
        : group_(group), size_(size), cells_(cellsOf(group, size)),
          children_(makeArrangers(cells_, context)) {}

    bool settled() const override { return allSettled(children_); }
    void step() override { stepAll(children_); }

    Fragment fragment() const override {
        Fragment fragment = emptyFragment(group_, size_);
        for (std::size_t i = 0; i < cells_.size(); ++i)
            fragment.append(children_[i]->fragment(), Transform(cells_[i].pose.box.size(), cells_[i].pose));
        return fragment;
    }

private:
    const Node& group_;
    Size size_;
    std::vector<Cell> cells_;
    std::vector<ArrangerPtr> children_;
};

} // namespace

ArrangerPtr arrangePlainGroup(const Node& group, Size size, const Context& context) {
    return std::make_unique<PlainGroup>(group, size, context);
}

} // namespace inlay
