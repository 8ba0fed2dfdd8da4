package batten.ui.curve;

import batten.ui.workspace.Host;
import batten.ui.workspace.Widgets;
import batten.ui.workspace.Workspace.View;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;

/** Lays out the curve editor, with a place for what each feature brings. */
final class CurveViews {
    private CurveViews() {}

    static View of(CurveWorkspace workspace, Host host) {
        CurveStage stage = new CurveStage(workspace);
        CurveSidebar sidebar = new CurveSidebar(workspace, host, stage::requestFocus);
        String styles = CurveViews.class.getResource("curve.css").toExternalForm();
        stage.getStylesheets().add(styles);
        sidebar.getStylesheets().add(styles);
        Commands commands = new Commands(workspace, sidebar);
        stage.canvas().offer(commands::forPoints);
        offer(sidebar.points().table(), commands::forPoints);
        offer(sidebar.contours().list(), commands::forContour);
        report(workspace, host);
        new Follower(workspace.sketch(), workspace.display().lens()).start(sidebar.points()::isFocusWithin);
        workspace.features().forEach(feature -> feature.pane(host).ifPresent(stage::placeBesideCanvas));
        return new View(
                stage,
                sidebar,
                CurveMenus.edit(commands),
                CurveMenus.view(workspace.display(), sidebar, stage.canvas().scrollPans()),
                List.of(
                        CurveMenus.tools(workspace, stage::requestFocus),
                        CurveMenus.points(commands),
                        curveMenu(workspace, host)));
    }

    private static Menu curveMenu(CurveWorkspace workspace, Host host) {
        Menu curve = new Menu("_Curve", null, Widgets.menuItem("Interpolate the points", "I", workspace::interpolate));
        for (Feature feature : workspace.features()) {
            curve.getItems().add(new SeparatorMenuItem());
            curve.getItems().addAll(feature.menuItems(host));
        }
        return curve;
    }

    private static void offer(Node node, Supplier<ContextMenu> menu) {
        node.setOnContextMenuRequested(
                event -> menu.get().show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    private static void report(CurveWorkspace workspace, Host host) {
        workspace.sketch().sendRefusalsTo(host::complain);
        workspace.sketch().clipping().sendReportsTo(sentences -> {
            host.inform(sentences);
            workspace.chosenTool().set(CurveTool.SELECT);
            new Follower(workspace.sketch(), workspace.display().lens()).frameSelection();
        });
    }
}
