#include "core/compose/zoomed.h"

#include "core/document/fields/common.h"

namespace inlay {
namespace {

class Zoomed final : public Arranger {
public:
    Zoomed(ArrangerPtr inner, const Transform& transform) : inner_(std::move(inner)), transform_(transform) {}

    bool settled() const override { return inner_->settled(); }
    void step() override { inner_->step(); }

    Fragment fragment() const override {
        Fragment fragment;
        fragment.append(inner_->fragment(), transform_);
        return fragment;
    }

private:
    ArrangerPtr inner_;
    Transform transform_;
};

} // namespace

ArrangerPtr arrangeZoomed(const Node& node, Size size, const std::function<ArrangerPtr(Size)>& arrange) {
    const double zoom = node.get(field::zoom);
    if (zoom == 1)
        return arrange(size);
    const Size own = size * (1 / zoom);
    return std::make_unique<Zoomed>(arrange(own), Transform(own, {Box::of(size)}));
}

} // namespace inlay
