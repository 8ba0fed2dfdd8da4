package batten.ui.curve;

import batten.ui.workspace.Host;
import batten.ui.workspace.Workspace.View;
import java.util.List;
import javafx.scene.control.Menu;

/** Lays out the curve editor, with a place for what each feature brings. */
final class CurveViews {
    private CurveViews() {}

    static View of(CurveWorkspace workspace, Host host) {
        CurveStage stage = new CurveStage(workspace);
        CurveSidebar sidebar = new CurveSidebar(workspace);
        Menu curve = new Menu("_Curve");
        for (Feature feature : workspace.features()) {
            feature.pane(host).ifPresent(stage::placeBesideCanvas);
            feature.section(host)
                    .ifPresent(section ->
                            sidebar.getChildren().add(sidebar.getChildren().size() - 1, section));
            curve.getItems().addAll(feature.menuItems(host));
        }
        return new View(
                stage, sidebar, CurveMenus.edit(workspace), CurveMenus.view(workspace.display()), List.of(curve));
    }
}
