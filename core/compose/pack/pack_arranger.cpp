#include "core/compose/pack/pack_arranger.h"

#include "core/compose/plain_group.h"

namespace inlay {

ArrangerPtr arrangePack(const Node& group, Size size, const Context& context) {
    return arrangePlainGroup(group, size, context);
}

} // namespace inlay
