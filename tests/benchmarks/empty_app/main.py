import panel as pn
from bokeh.plotting import figure

upload = pn.widgets.FileInput()
plot = figure()
line = plot.line([0, 1], [0, 1])


def show(event):
    line.data_source.data = {"x": list(range(len(event.new))), "y": list(event.new)}
    plot.css_classes = ["answered"]


upload.param.watch(show, "value")
pn.Column(upload, pn.pane.Bokeh(plot)).servable()
