package batten.ui;

import batten.ui.workspace.Widgets;
import batten.ui.workspace.WorkspaceKind;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The first screen: Open, New sketch, and a shelf of samples for each kind of workspace. */
final class Gallery extends ScrollPane {
    @FXML
    private Button open;

    @FXML
    private Button sketch;

    @FXML
    private VBox page;

    Gallery(Shell shell) {
        Widgets.load(this);
        open.setOnAction(event -> shell.chooseFile());
        sketch.setOnAction(event -> shell.newSketch());
        for (WorkspaceKind kind : shell.shelves()) {
            Label heading = new Label(kind.title());
            heading.getStyleClass().add("shelf-title");
            FlowPane shelf = new FlowPane();
            shelf.getStyleClass().add("shelf");
            kind.samples().forEach(sample -> shelf.getChildren().add(cardOf(sample, shell)));
            page.getChildren().add(new VBox(10, heading, shelf));
        }
    }

    private static Node cardOf(WorkspaceKind.Sample sample, Shell shell) {
        Node thumbnail = sample.thumbnail().get();
        thumbnail.getStyleClass().add("thumbnail");
        Label title = new Label(sample.title());
        title.getStyleClass().add("name");

        Button card = new Button("", new VBox(thumbnail, title, Widgets.prose(sample.description())));
        card.getStyleClass().setAll("sample");
        card.setId("sample-" + sample.name());
        card.setAccessibleText(sample.title());
        card.setOnAction(event -> shell.open(sample.opener()));
        return card;
    }
}
