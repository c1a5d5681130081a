<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0"
    xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>Each cell's time to its site</Name>
    <UserStyle>
      <Title>Each cell's time to its site</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.85</Opacity>
            <ColorMap>
              <ColorMapEntry color="#ffffcc" opacity="1" quantity="0" label="Under 5 min"/>
              <ColorMapEntry color="#ffffcc" opacity="1" quantity="4.995"/>
              <ColorMapEntry color="#d0edc0" opacity="1" quantity="5" label="5 to 10 min"/>
              <ColorMapEntry color="#d0edc0" opacity="1" quantity="9.99"/>
              <ColorMapEntry color="#a1dab4" opacity="1" quantity="10" label="10 to 15 min"/>
              <ColorMapEntry color="#a1dab4" opacity="1" quantity="14.985"/>
              <ColorMapEntry color="#5fbdb8" opacity="1" quantity="15" label="15 to 20 min"/>
              <ColorMapEntry color="#5fbdb8" opacity="1" quantity="19.98"/>
              <ColorMapEntry color="#1d9fbc" opacity="1" quantity="20" label="20 to 30 min"/>
              <ColorMapEntry color="#1d9fbc" opacity="1" quantity="29.97"/>
              <ColorMapEntry color="#207fb2" opacity="1" quantity="30" label="30 min to 1 h"/>
              <ColorMapEntry color="#207fb2" opacity="1" quantity="59.94"/>
              <ColorMapEntry color="#225ea8" opacity="1" quantity="60" label="1 to 2 h"/>
              <ColorMapEntry color="#225ea8" opacity="1" quantity="119.88"/>
              <ColorMapEntry color="#153e80" opacity="1" quantity="120" label="2 to 4 h"/>
              <ColorMapEntry color="#153e80" opacity="1" quantity="239.76"/>
              <ColorMapEntry color="#081d58" opacity="1" quantity="240" label="4 h or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
