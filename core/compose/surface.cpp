#include "core/compose/surface.h"

#include "core/compose/leaf.h"
#include "core/document/fields/common.h"
#include "core/document/kinds.h"

namespace inlay {
namespace {

class WithSurface final : public Arranger {
public:
    WithSurface(ArrangerPtr inner, std::optional<Item> panel, double opacity)
        : inner_(std::move(inner)), panel_(std::move(panel)), opacity_(opacity) {}

    bool settled() const override { return inner_->settled(); }
    void step() override { inner_->step(); }

    Fragment fragment() const override {
        Fragment fragment = inner_->fragment();
        if (panel_)
            fragment.items.insert(fragment.items.begin(), *panel_);
        for (Item& item : fragment.items)
            item.opacity *= opacity_;
        return fragment;
    }

private:
    ArrangerPtr inner_;
    std::optional<Item> panel_;
    double opacity_;
};

} // namespace

Item panelItem(const Node& panel, Size size, const Context& context) {
    return {panel.id,
            shapeDrawing(panel, size, context),
            {Box::of(size)},
            Item::Role::Panel,
            panel.get(field::name)};
}

ArrangerPtr withSurface(ArrangerPtr inner, const Node& node, Size size, const Context& context) {
    if (!isPanel(node) && node.get(field::opacity) == 1)
        return inner;
    return std::make_unique<WithSurface>(
        std::move(inner), isPanel(node) ? std::optional(panelItem(node, size, context)) : std::nullopt,
        node.get(field::opacity));
}

} // namespace inlay
