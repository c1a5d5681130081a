<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0"
    xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>Each cell's distance to its site</Name>
    <UserStyle>
      <Title>Each cell's distance to its site</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.85</Opacity>
            <ColorMap>
              <ColorMapEntry color="#ffffcc" opacity="1" quantity="0" label="Under 250 m"/>
              <ColorMapEntry color="#ffffcc" opacity="1" quantity="249.75"/>
              <ColorMapEntry color="#d0edc0" opacity="1" quantity="250" label="250 to 500 m"/>
              <ColorMapEntry color="#d0edc0" opacity="1" quantity="499.5"/>
              <ColorMapEntry color="#a1dab4" opacity="1" quantity="500" label="500 m to 1 km"/>
              <ColorMapEntry color="#a1dab4" opacity="1" quantity="999"/>
              <ColorMapEntry color="#5fbdb8" opacity="1" quantity="1000" label="1 to 2 km"/>
              <ColorMapEntry color="#5fbdb8" opacity="1" quantity="1998"/>
              <ColorMapEntry color="#1d9fbc" opacity="1" quantity="2000" label="2 to 5 km"/>
              <ColorMapEntry color="#1d9fbc" opacity="1" quantity="4995"/>
              <ColorMapEntry color="#207fb2" opacity="1" quantity="5000" label="5 to 10 km"/>
              <ColorMapEntry color="#207fb2" opacity="1" quantity="9990"/>
              <ColorMapEntry color="#225ea8" opacity="1" quantity="10000" label="10 to 20 km"/>
              <ColorMapEntry color="#225ea8" opacity="1" quantity="19980"/>
              <ColorMapEntry color="#153e80" opacity="1" quantity="20000" label="20 to 50 km"/>
              <ColorMapEntry color="#153e80" opacity="1" quantity="49950"/>
              <ColorMapEntry color="#081d58" opacity="1" quantity="50000" label="50 km or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
