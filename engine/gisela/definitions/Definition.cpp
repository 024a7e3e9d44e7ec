#include "engine/gisela/definitions/Definition.h"

#include <algorithm>

namespace medview::gisela {
namespace {

std::string joinedNames(const std::vector<DefinitionPtr> &parts)
{
    std::string names;
    for (const DefinitionPtr &part : parts)
        names += (names.empty() ? "" : "+") + part->name();
    return names;
}

class Sum final : public Definition
{
public:
    explicit Sum(std::vector<DefinitionPtr> parts) : Definition(joinedNames(parts)), m_parts(std::move(parts))
    {}

    bool inDomain(Term atom) const override
    {
        return std::ranges::any_of(m_parts,
                                   [atom](const DefinitionPtr &part) { return part->inDomain(atom); });
    }
    std::vector<DefinitionPtr> constituents() const override { return m_parts; }

private:
    std::vector<DefinitionPtr> m_parts;
};

} // namespace

DefinitionPtr sumOf(std::vector<DefinitionPtr> parts)
{
    return parts.size() == 1 ? parts.front() : std::make_shared<Sum>(std::move(parts));
}

} // namespace medview::gisela
