#pragma once

#include "app/shells/GiselaArguments.h"
#include "app/shells/Shell.h"
#include "engine/gisela/Program.h"

namespace medview::shells {

class GiselaSession final : public Shell
{
public:
    explicit GiselaSession(const GiselaArguments &arguments);

private:
    void load(const std::vector<std::filesystem::path> &files) override;
    void answer(const std::string &query) override;
    bool perform(terms::Term command, const std::string &text) override;

    gisela::Options m_options;
    gisela::Program m_program;
};

} // namespace medview::shells
